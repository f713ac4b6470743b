const opposites = { true: 'false', false: 'true' };

/**
 * The texts that differ from an XML text in one fact: an attribute changed or removed, the text of an element changed,
 * or an empty element removed. The prolog, the root's start tag and comments stay. Each is `{ edit, text }`.
 */
export function mutants(xml) {
  const masked = xml.replace(/^.*?<beans[^>]*>|<!--.*?-->/gs, (kept) => ' '.repeat(kept.length));
  const replacing = (pattern, replace) =>
    [...masked.matchAll(pattern)].map((match) => {
      const replacement = replace(...match.slice(1));
      const line = xml.slice(0, match.index).split('\n').length;
      const text = xml.slice(0, match.index) + replacement + xml.slice(match.index + match[0].length);
      return { edit: `line ${line}: ${match[0].trim()} to ${replacement.trim() || 'nothing'}`, text };
    });
  return [
    ...replacing(/ ([\w:-]+)="([^"]*)"/g, (name, value) => ` ${name}="${opposites[value] ?? `${value}1`}"`),
    ...replacing(/ [\w:-]+="[^"]*"/g, () => ''),
    ...replacing(/>([^<>\n]+)<\//g, (text) => `>${text}1</`),
    ...replacing(/<[^<>]*\/>/g, () => ''),
  ];
}
