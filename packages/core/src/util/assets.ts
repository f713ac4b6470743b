import { fileURLToPath } from 'node:url';

/** The path of a file that the build puts in `dist`, from the bundle and from the sources alike. */
export function distPath(name: string): string {
  const folder = import.meta.url.endsWith('.ts') ? '../../../../dist/' : './';
  return fileURLToPath(new URL(folder + name, import.meta.url));
}
