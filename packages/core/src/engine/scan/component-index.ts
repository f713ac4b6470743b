import { antPattern, isPattern } from '../../classpath/ant-pattern.js';
import { readProperties } from '../../classpath/properties.js';
import type { Classpath, Resource } from '../../classpath/types.js';
import { decline } from '../../util/diagnostic.js';
import { byCodePoint } from '../../util/order.js';
import { isTrue } from '../../util/strings.js';
import { indexMatchesByPrefix } from '../spring/context.js';
import type { SpringLine } from '../spring/lines.js';
import type { Filter } from './filters.js';

/**
 * The class files that `META-INF/spring.components` lists for a package. One index anywhere on the classpath replaces
 * the search of all of it. Undefined if Spring would search: there is no index, or it cannot answer an include filter.
 */
export function indexedClasses(
  basePackage: string,
  { classpath, includes, spring }: { classpath: Classpath; includes: Filter[]; spring: SpringLine },
): Resource[] | undefined {
  const indexes = classpath.findAll('META-INF/spring.components');
  if (indexes.length === 0 || ignoresIndex(classpath)) return undefined;
  const entries = indexes.flatMap((index) => [...readProperties(index)]);
  const wanted = new Set(includes.map((filter) => filter.indexedAs));
  if (entries.length === 0 || wanted.has(undefined)) return undefined;
  const inPackage = packageMatcher(basePackage, spring);
  const listed = entries.filter(
    ([name, kinds]) => kinds.split(',').some((kind) => wanted.has(kind)) && inPackage(name),
  );
  return [...new Set(listed.map(([name]) => name))].sort(byCodePoint).map((name) => {
    const resource = classpath.find(`${name.replaceAll('.', '/')}.class`);
    if (!resource) decline(`META-INF/spring.components lists ${name}, which is not on the classpath`);
    return resource.varies ? decline(`${name} has several versions in a multi-release jar`) : resource;
  });
}

function ignoresIndex(classpath: Classpath): boolean {
  const settings = classpath.find('spring.properties');
  return settings !== undefined && isTrue(readProperties(settings).get('spring.index.ignore') ?? '');
}

function packageMatcher(basePackage: string, spring: SpringLine): (className: string) => boolean {
  if (!/^[\p{L}\d_*?]+(\.[\p{L}\d_*?]+)*$/u.test(basePackage)) {
    decline(`META-INF/spring.components may not take ${basePackage} for a package`);
  }
  if (isPattern(basePackage)) {
    const pattern = antPattern(basePackage.replaceAll('.', '/'));
    return (name) => pattern.matches(name.split('.').slice(0, -1).join('/'));
  }
  return (name) => name.startsWith(indexMatchesByPrefix(spring) ? basePackage : `${basePackage}.`);
}
