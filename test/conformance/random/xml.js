const references = { '&': '&amp;', '<': '&lt;', '"': '&quot;', '\n': '&#10;', '\t': '&#9;', '\r': '&#13;' };

export const escaped = (text) => text.replace(/[&<"\n\t\r]/g, (char) => references[char]);

export const attributeText = (attributes) =>
  Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join('');

/** An element whose content is a list of elements, or text. */
export function tag(name, attributes = {}, content = []) {
  const open = `<${name}${attributeText(attributes)}`;
  if (content.length === 0) return `${open}/>`;
  if (typeof content === 'string') return `${open}>${escaped(content)}</${name}>`;
  return `${open}>\n${content.join('\n').replace(/^/gm, '  ')}\n</${name}>`;
}
