// A value is escaped in two steps, so that one which goes through {% capture %} and is written again is escaped once.
// In between, each special character is one of the first eight control characters, which XML cannot hold.
const special = '&<>"\'\t\n\r';

export function markEscapes(text: string): string {
  return text.replace(/[&<>"'\t\n\r]/g, (char) => String.fromCharCode(special.indexOf(char) + 1));
}

export function finishEscapes(xml: string): string {
  const finish = (text: string, before: string, after: string): string =>
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are the marks.
    text.replace(/[\x01-\x08]/g, (mark) => `${before}&#${special.charCodeAt(mark.charCodeAt(0) - 1)};${after}`);
  return xml
    .split(/(<!\[CDATA\[.*?\]\]>)/s)
    .map((part, index) => (index % 2 === 0 ? finish(part, '', '') : finish(part, ']]>', '<![CDATA[')))
    .join('');
}
