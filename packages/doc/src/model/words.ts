export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

/** A class without its package. Anything else, such as a placeholder, stays whole. */
export const simpleClass = (name: string): string => name.replace(/^([a-z_][\w]*\.)+(?=[A-Z])/, '');

/** A name that fits a node: without the package of a class that it is named after, and cut in the middle. */
export function shortName(name: string, most = 44): string {
  const letters = [...name.replace(/^([a-z_]\w*\.){2,}(?=[A-Z]|internal[A-Z])/, '')];
  if (letters.length <= most) return letters.join('');
  const half = Math.floor((most - 1) / 2);
  return `${letters.slice(0, half).join('')}…${letters.slice(-half).join('')}`;
}
