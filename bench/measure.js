// Times whole processes, and reads their memory.
import { spawn } from 'node:child_process';
import fs from 'node:fs';

/**
 * Runs the commands in turn, `rounds` times, after a round that warms the caches and measures memory. A command is
 * `{ argv, cwd, env, exitCode, before, skipsMemory }`. Gives each one's median seconds, its peak in MB, and the median of its ratios to the first.
 */
export async function measure(commands, rounds) {
  const peaks = [];
  for (const command of commands) {
    await run(command);
    peaks.push((await run(command, !command.skipsMemory)).megabytes);
  }
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, command] of commands.entries()) times[at].push((await run(command)).seconds);
  }
  return times.map((own, at) => ({
    seconds: median(own),
    ratio: median(own.map((seconds, round) => seconds / times[0][round])),
    megabytes: peaks[at],
  }));
}

/** Fails unless the command ends as it should, since a run that gives up early would look fast. */
export async function run({ argv: [command, ...args], cwd, env, exitCode = 0, before }, watchMemory = false) {
  before?.();
  const start = performance.now();
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (bytes) => {
      output = (output + bytes).slice(-4000);
    });
  }
  const peaks = new Map();
  const watcher = watchMemory ? setInterval(() => notePeaks(child.pid, peaks), 5) : undefined;
  const status = await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  const seconds = (performance.now() - start) / 1000;
  clearInterval(watcher);
  if (status !== exitCode) throw new Error(`${args.join(' ').slice(-200)} ended in ${status}:\n${output}`);
  const megabytes = peaks.size > 0 ? [...peaks.values()].reduce((sum, peak) => sum + peak) / 1024 : undefined;
  return { seconds, megabytes, output };
}

/** Records the peak resident size of a process and of all below it. Only Linux has these files. */
function notePeaks(pid, peaks) {
  try {
    const peak = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'));
    if (peak) peaks.set(pid, Number(peak[1]));
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    for (const child of children) notePeaks(child, peaks);
  } catch (error) {
    if (error.code !== 'ENOENT' && error.code !== 'ESRCH') throw error;
  }
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
