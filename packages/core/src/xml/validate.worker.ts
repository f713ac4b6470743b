import v8 from 'node:v8';
import { parentPort } from 'node:worker_threads';
import type { Job } from './libxml.js';

// V8 would optimise libxml2's hot functions at once, which costs far more than it saves on all but huge files.
v8.setFlagsFromString('--wasm-tiering-budget=200000000');
const { validate } = await import('./libxml.js');

parentPort?.on('message', (job: Job) => parentPort?.postMessage(validate(job)));
