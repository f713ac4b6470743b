import fs from 'node:fs';
import { SaxesParser } from 'saxes';

/**
 * Whether one of our diagnostics is where Spring failed: in the same file, and in the same top-level element. Where
 * the file is malformed, or the fault lies between those elements, it must be on the same line or in the same start tag.
 */
export function failsAtSamePlace(place, diagnostics) {
  if (!place?.file) return false;
  const spans = spansIn(place.file);
  const spanAt = (at) => spans?.findLast(({ start, end }) => !isBefore(at, start) && !isBefore(end, at));
  // Xerces gives the position after what it has read.
  const springs =
    place.element === undefined
      ? place.line && spanAt({ line: place.line, column: place.column - 1 })
      : spans?.find(({ index }) => index === place.element);
  return diagnostics.some(({ location }) => {
    if (!location || !fs.existsSync(location.file) || fs.realpathSync(location.file) !== place.file) return false;
    if (springs) return spanAt({ column: springs.start.column, ...location }) === springs;
    return place.element === undefined && (!place.line || location.line === place.line);
  });
}

const isBefore = (a, b) => a.line < b.line || (a.line === b.line && a.column < b.column);

/** The start tag of each `<beans>`, and the whole of each other child of one. Undefined for a malformed file. */
function spansIn(file) {
  const parser = new SaxesParser();
  const [spans, open] = [[], []];
  const here = () => ({ line: parser.line, column: parser.column });
  const text = fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(file, 'utf8') : '';
  let index = 0;
  parser.on('opentagstart', ({ name }) => {
    const before = text.slice(0, text.lastIndexOf(`<${name}`, parser.position - 1)).split('\n');
    const span = { index: index++, start: { line: before.length, column: before.at(-1).length + 1 } };
    span.isBeans = /(^|:)beans$/.test(name);
    if (open.every(({ isBeans }) => isBeans)) spans.push(span);
    open.push(span);
  });
  parser.on('opentag', () => {
    open.at(-1).end = here();
  });
  parser.on('closetag', () => {
    const span = open.pop();
    if (!span.isBeans) span.end = here();
  });
  try {
    parser.write(text).close();
    return spans;
  } catch {
    return undefined;
  }
}
