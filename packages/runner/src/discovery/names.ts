import path from 'node:path';

/** A name for a snapshot file that every file system takes, and that differs from `taken` in more than case. */
export function contextName(wish: string, taken: Iterable<string>): string {
  const plain = wish
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '-')
    .replace(/^[^A-Za-z0-9]+|[.-]+$/g, '')
    .slice(0, 100);
  const name = plain.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1-context') || 'context';
  const used = new Set(Array.from(taken, (other) => other.toLowerCase()));
  let unique = name;
  for (let count = 2; used.has(unique.toLowerCase()); count++) unique = `${name}-${count}`;
  return unique;
}

/** The name of a jar, war or module's output folder, without its version. */
export function artifactName(file: string): string {
  const inModule = file.replace(/[/\\](target[/\\]classes|build[/\\](classes[/\\]\w+|resources)[/\\]main)$/, '');
  return path.basename(inModule).replace(/(-\d[^/]*)?\.(jar|war|zip)$/i, '');
}
