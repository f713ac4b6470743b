import { parentPort } from 'node:worker_threads';
import { type Job, validate } from './libxml.js';

parentPort?.on('message', (job: Job) => parentPort?.postMessage(validate(job)));
