import { printable, stepChannel } from '@spring-dump/core/util';
import { progressLine } from '../doc/progress.js';

const quietSeconds = 2;

/** Once the run has taken two seconds, keeps the current step on a line of the terminal that other output clears. */
export function showSteps(): void {
  const { stderr, stdout } = process;
  const line = progressLine({ isTTY: stderr.isTTY, columns: stderr.columns, write: stderr.write.bind(stderr) });
  for (const stream of [stdout, stderr]) {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    stream.write = (...args: unknown[]): boolean => {
      line.clear();
      return write(...args);
    };
  }
  let current: string | undefined;
  const draw = (): void => {
    const seconds = Math.floor(process.uptime());
    if (current === undefined) line.clear();
    else if (seconds >= quietSeconds) line.show(`${seconds} s: ${printable(current)}`);
  };
  stepChannel.subscribe((text) => {
    current = text as string | undefined;
    draw();
  });
  setInterval(draw, 250).unref();
  process.on('exit', line.clear);
}
