import { type Diagnostic, fail } from '../util/diagnostic.js';
import type { Location } from '../util/location.js';

/** Text to parse, and where each part of it came from. */
export interface Source {
  readonly text: string;
  /** Made by a handler, so no user wrote it. */
  readonly generated?: boolean;
  locate(offset: number): Location;
}

/** Hears of what is not an error, but may not be what the user or Spring's parser makes of the file. */
export interface Observer {
  /** Spring may read this differently. Reading goes on unless it throws. */
  decline?(reason: string, location: Location): void;
  warn?(warning: Omit<Diagnostic, 'severity'>): void;
}

export function fileSource(text: string, file: string): Source {
  let starts: number[] | undefined;
  return {
    text,
    locate(offset) {
      starts ??= lineStarts(text);
      const line = lastAtOrBefore(starts, offset);
      return { file, line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
    },
  };
}

/** Text that has no lines of its own in any file, such as an internal entity's. */
export function sourceAt(text: string, location: () => Location): Source {
  return { text, locate: location };
}

/** Joins pieces of other sources. */
export class SourceBuilder {
  private readonly parts: string[] = [];
  private readonly starts: number[] = [];
  private readonly origins: { source: Source; offset: number }[] = [];
  private length = 0;

  add(source: Source, offset: number, text: string): void {
    if (text === '') return;
    this.parts.push(text);
    this.starts.push(this.length);
    this.origins.push({ source, offset });
    this.length += text.length;
  }

  build(whole: Source): Source {
    const { starts, origins } = this;
    return {
      text: this.parts.join(''),
      locate(offset) {
        const index = lastAtOrBefore(starts, offset);
        const origin = origins[index];
        return origin ? origin.source.locate(origin.offset + offset - (starts[index] ?? 0)) : whole.locate(0);
      },
    };
  }
}

export function malformed(message: string, location: Location, remedy = 'Make the file well-formed XML.'): never {
  return fail('malformed-xml', message, { location, remedy });
}

export function overLimit(what: string, limit: number, location: Location): never {
  return fail('limit', `${what} (the limit is ${limit.toLocaleString('en-US')})`, {
    location,
    remedy: 'Split or simplify the input. docs/limits.md lists the limits.',
  });
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return starts;
}

function lastAtOrBefore(sorted: number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
