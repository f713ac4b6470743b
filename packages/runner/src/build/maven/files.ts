import { antPattern, folderRoot } from '@spring-dump/core/classpath';

/** The files below a folder, as relative paths with forward slashes. None if there is no such folder. */
export const filesBelow = (folder: string): string[] => folderRoot(folder).list('');

/** Maven's `includes` and `excludes`, in which either separator does and a final one stands for all below. */
export function selector(includes: string[], excludes: string[]): (name: string) => boolean {
  const [wanted, unwanted] = [includes, excludes].map((patterns) => {
    const compiled = patterns.map((each) => antPattern(each.trim().replaceAll('\\', '/').replace(/\/$/, '/**')));
    return (name: string) => compiled.some((pattern) => pattern.matches(name));
  });
  return (name) => (includes.length === 0 || wanted?.(name) === true) && !unwanted?.(name);
}
