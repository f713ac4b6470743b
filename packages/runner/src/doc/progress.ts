import type { Listener } from '../project/options.js';

export interface ProgressLine {
  show(text: string): void;
  clear(): void;
  /** A listener that clears the line before it prints. */
  around(listener?: Listener): Listener;
}

/** One line that each step overwrites, a count at most ten times a second. It shows only on a terminal. */
export function progressLine(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>): ProgressLine {
  const wanted = stream.isTTY && process.env.TERM !== 'dumb';
  let shown: { step: string; at: number } | undefined;
  const clear = (): void => {
    if (shown) stream.write('\r\x1b[K');
    shown = undefined;
  };
  const cleared = <T>(print?: (said: T) => void): ((said: T) => void) | undefined =>
    print &&
    ((said) => {
      clear();
      print(said);
    });
  return {
    show(text) {
      if (!wanted) return;
      const step = text.replace(/\d+/g, '');
      if (step === shown?.step && Date.now() - shown.at < 100) return;
      shown = { step, at: Date.now() };
      stream.write(`\r\x1b[K${`${text}…`.slice(0, (stream.columns || 80) - 1)}`);
    },
    clear,
    around: ({ warning, note, detail } = {}) => ({
      warning: cleared(warning),
      note: cleared(note),
      detail: cleared(detail),
    }),
  };
}
