import fs from 'node:fs';
import path from 'node:path';
import { type Classpath, type ClasspathRoot, type Mapping, openClasspath } from '@spring-dump/core/classpath';
import { fail } from '@spring-dump/core/util';
import { jarOf } from '../explain/places.js';
import type { Symptom } from './finding.js';
import { schemaKey } from './mappings.js';
import { type HandlerUse, mappingFile, mergeRemedy, written } from './namespaces.js';
import type { NeededSchema } from './schemas.js';

/** A packaged jar or war, whose mappings are held against those of the classpath that it was built from. */
export class Artifact {
  readonly file: string;
  /** The jars with a needed mapping of which the artifact holds nothing. Something else has to provide them. */
  readonly unpackaged = new Set<ClasspathRoot>();
  private readonly contents: Classpath;
  private readonly packaged = new Map<ClasspathRoot, boolean>();

  constructor(given: string, cwd: string) {
    this.file = path.resolve(cwd, given);
    const exists = fs.statSync(this.file, { throwIfNoEntry: false })?.isFile();
    this.contents = openClasspath(exists ? [this.file] : []);
    if (this.contents.roots.length === 0) {
      fail('bad-flag', exists ? `${given} is not a jar or war` : `there is no file ${given}`, {
        remedy: 'Package the application first, and give --artifact its jar or war.',
      });
    }
  }

  lostMappings(classpath: Classpath, uses: HandlerUse[], needed: NeededSchema[]): Symptom[] {
    const { contents } = this;
    const lost = new Map<string, Symptom>();
    const check = (key: string, table: 'handlers' | 'schemas', use: HandlerUse | NeededSchema, what: string): void => {
      const expected = classpath[table]().get(key);
      if (!expected || lost.has(key) || !holds(classpath, table, expected)) return;
      const actual = contents[table]().get(table === 'schemas' ? (schemaKey(key, contents) ?? key) : key);
      const fault = this.faultOf(table, expected, actual);
      if (!fault) return;
      lost.set(key, {
        id: 'lost-mapping',
        message: `${path.basename(this.file)} has lost ${what}`,
        location: use.location,
        importedFrom: use.importedFrom,
        related: [{ text: 'mapped in', location: mappingFile(expected.root, table) }],
        notes: [`its spring.${table} ${fault}`],
        remedy:
          actual?.value === expected.value
            ? 'Keep that file from being filtered out, minimised or relocated.'
            : mergeRemedy,
      });
    };
    for (const use of uses) check(use.namespace, 'handlers', use, `the handler of ${written(use)}, ${use.namespace}`);
    for (const use of needed) {
      check(schemaKey(use.systemId, classpath) ?? use.systemId, 'schemas', use, `the schema ${use.systemId}`);
    }
    return [...lost.values()];
  }

  private faultOf(table: 'handlers' | 'schemas', expected: Mapping, actual: Mapping | undefined): string | undefined {
    if (!actual) return this.isPackaged(expected.root) ? 'has no entry for it' : undefined;
    if (!holds(this.contents, table, actual)) return `maps it to ${actual.value}, which it does not hold`;
    // Any other value that works is a relocated one.
    const outranked = actual.value !== expected.value && expected.shadowed.some(({ value }) => value === actual.value);
    return outranked ? `maps it to ${actual.value}, not to ${expected.value}` : undefined;
  }

  private isPackaged(root: ClasspathRoot): boolean {
    const own = (name: string): boolean => /\.(class|xsd)$/.test(name) && !name.endsWith('module-info.class');
    const packaged = this.packaged.get(root) ?? root.list('').some((name) => own(name) && this.contents.find(name));
    this.packaged.set(root, packaged);
    if (!packaged) this.unpackaged.add(root);
    return packaged;
  }
}

function holds(classpath: Classpath, table: 'handlers' | 'schemas', { value }: Mapping): boolean {
  return Boolean(table === 'handlers' ? jarOf(value, classpath) : classpath.find(value.replace(/^\//, '')));
}
