import vm from 'node:vm';
import { fail } from '../../util/diagnostic.js';
import type { Trace } from './trace.js';

/** Runs a synchronous step of reading. */
export type Step = <T>(body: () => T) => T;

/**
 * Runs steps that call users' handlers. It stops them once the steps have taken `seconds` in all, and blames the tag that
 * was being read. They can neither end the process with a code that passes for a verdict, nor log into a printed dump.
 */
export function guard(seconds: number, trace: Trace): Step {
  const script = new vm.Script('body()');
  const context = vm.createContext();
  let left = Math.min(seconds * 1000, 2 ** 31);
  return (body) => {
    const start = performance.now();
    const { exit, stdout, stderr } = process;
    const { write } = stdout;
    process.exit = () => {
      throw new Error('it called process.exit');
    };
    stdout.write = stderr.write.bind(stderr);
    try {
      return script.runInContext(Object.assign(context, { body }), { timeout: Math.max(1, Math.ceil(left)) });
    } catch (error) {
      if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      // No `finally` runs in a script that is stopped, so the trace is still at the tag.
      return fail('timeout', `the handlers did not finish within ${seconds} s`, {
        location: trace.originOf().location,
        remedy: "Look for an endless loop in this tag's handler, or raise --timeout.",
      });
    } finally {
      process.exit = exit;
      stdout.write = write;
      left -= performance.now() - start;
    }
  };
}
