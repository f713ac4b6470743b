import os from 'node:os';
import { Worker } from 'node:worker_threads';
import { distPath } from '../util/assets.js';
import { messageOf } from '../util/diagnostic.js';
import type { Job, Verdict } from './libxml.js';

type Validator = (job: Job) => Promise<Verdict>;

let shared: Validator | undefined;

/**
 * The process's validator. Loading libxml2 takes longer than expanding a small context, so the first call starts that on
 * a second thread; call it early. With one core, and from the sources, which a worker cannot load, it runs on this one.
 */
export function startValidator(): Validator {
  shared ??= import.meta.url.endsWith('.ts') || os.availableParallelism() < 2 ? onThisThread : onWorker();
  return shared;
}

async function onThisThread(job: Job): Promise<Verdict> {
  return (await import('./libxml.js')).validate(job);
}

function onWorker(): Validator {
  const waiting: ((verdict: Verdict) => void)[] = [];
  const worker = new Worker(distPath('validate.worker.js'), { execArgv: [] });
  let failure: Verdict | undefined;
  const stop = (cause: unknown): void => {
    failure ??= { kind: 'unusable', message: `the validator stopped: ${messageOf(cause)}` };
    shared = undefined;
    for (const resolve of waiting.splice(0)) resolve(failure);
  };
  worker.on('error', stop).on('exit', stop);
  worker.on('message', (verdict: Verdict) => {
    waiting.shift()?.(verdict);
    if (waiting.length === 0) worker.unref();
  });
  worker.unref();
  return (job) =>
    new Promise((resolve) => {
      if (failure) return resolve(failure);
      waiting.push(resolve);
      worker.ref();
      worker.postMessage(job);
    });
}
