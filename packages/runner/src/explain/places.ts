import path from 'node:path';
import type { Classpath } from '@spring-dump/core/classpath';
import type { Component, Load, Model } from '@spring-dump/core/model';
import { displayPath, type Location } from '@spring-dump/core/util';

/** A load, followed by the loads that imported it. */
export function loadChain(loads: readonly Load[], index: number | undefined): Load[] {
  const chain: Load[] = [];
  for (let load = loads[index ?? -1]; load; load = loads[load.importedFrom?.load ?? -1]) chain.push(load);
  return chain;
}

/** The `<import>` tags that led to a load, innermost first. */
export function importChain(loads: readonly Load[], index: number | undefined): Location[] {
  return loadChain(loads, index).flatMap(({ importedFrom }) => importedFrom?.location ?? []);
}

/** A component, followed by those around it. */
export function componentChain({ components }: Model, index: number | undefined): Component[] {
  const chain: Component[] = [];
  for (let one = components[index ?? -1]; one; one = components[one.parent ?? -1]) chain.push(one);
  return chain;
}

/** The jar or folder that a class is loaded from. */
export function jarOf(className: string, classpath: Classpath | undefined): string | undefined {
  const file = className.trim().replaceAll('.', '/');
  // ClassUtils.forName also takes the last dot for the one before a nested class.
  return (classpath?.find(`${file}.class`) ?? classpath?.find(`${file.replace(/\/(?=[^/]*$)/, '$$')}.class`))?.root
    ?.file;
}

export const samePlace = (a: Location | undefined, b: Location | undefined): boolean =>
  a !== undefined && a.file === b?.file && a.line === b.line && a.column === b.column;

export const placeKey = (at: Location | undefined): string => (at ? `${at.line}:${at.column}:${at.file}` : '');

/** A classpath root as people know it: a jar by its name, a folder by its path. */
export function jarName(root: string, cwd: string): string {
  return /\.jar$/i.test(root) ? path.basename(root) : displayPath(root, cwd);
}

/** JSON in which each `file` and `jar` is written as the text output has it. */
export function jsonWithPlaces(data: unknown, cwd: string): string {
  const relative = (key: string, value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    return key === 'file' || key === 'handler' ? displayPath(value, cwd) : key === 'jar' ? jarName(value, cwd) : value;
  };
  return `${JSON.stringify(data, relative, 2)}\n`;
}
