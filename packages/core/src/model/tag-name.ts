export const beansNamespace = 'http://www.springframework.org/schema/beans';

/** The name that dumps, reports and rules use for a tag, whatever prefix the file gave it: `tx:advice`. */
export function tagName(namespace: string, name: string): string {
  return namespace === beansNamespace || namespace === '' ? name : `${prefixFor(namespace)}:${name}`;
}

const filler = /^(schemas?|ns|xml.*|xsd|www|https?|urn|v?\d[\d.]*)$/i;

/** The last telling word of the URI's path, or else the first of its host. */
export function prefixFor(namespace: string): string {
  const integration = /^http:\/\/www\.springframework\.org\/schema\/integration\/([a-z]+)$/.exec(namespace);
  if (integration) return `int-${integration[1]}`;
  const [, host = '', path = namespace] = /^[a-z]+:\/\/([^/]*)(.*)$/i.exec(namespace) ?? [];
  const word = [...path.split(/[/:#]/).reverse(), ...host.split(/[.:]/)]
    .map((part) => part.replace(/\.xsd$/, '').replace(/[^\w.-]/g, ''))
    .find((part) => /^[a-z_]/i.test(part) && !filler.test(part));
  return word ?? 'ns';
}
