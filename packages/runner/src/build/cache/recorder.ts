import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '@spring-dump/core/util';
import { cacheFolder, type JvmRead, watchJvms } from '@spring-dump/jvm';
import { UnknownInputs } from '../digest.js';
import { type Input, isWithin, look, stampOf, statsOf } from './input.js';
import { type Access, unwatched, watchFiles } from './watch-files.js';

export interface Reads {
  inputs: Input[];
  /** The inputs that a JVM read apart from its classpath. */
  offClasspath: Input[];
}

interface Sighting extends Pick<Input, 'kind' | 'name'> {
  /** The state, or for a file's content its stamp, when it was first seen. */
  first: string;
  offClasspath?: boolean;
}

/** Notes what this process and its JVMs read, from its construction to `finish`. */
export class Recorder {
  private readonly startedAt = Date.now();
  private readonly sightings = new Map<string, Sighting>();
  /** What this or an earlier run wrote, from other inputs. */
  private readonly derived = new Set<string>();
  private readonly ownCache = cacheFolder();
  private unknown?: string;

  constructor() {
    if (this.ownCache) this.derived.add(path.join(this.ownCache, 'supertypes'));
    watchFiles((access, file) => this.guarded(() => this.onAccess(access, file)));
    watchJvms((read) => unwatched(() => this.guarded(() => this.onJvmRead(read))));
  }

  stop(): void {
    watchFiles(undefined);
    watchJvms(undefined);
  }

  /** `known` saves reading files again. Throws `UnknownInputs` unless the inputs are all that the result depends on. */
  finish(known: Input[]): Reads {
    if (this.unknown) throw new UnknownInputs(this.unknown);
    const byKey = new Map(known.map((input) => [keyOf(input), input]));
    const reads: Reads = { inputs: [], offClasspath: [] };
    for (const sighting of this.sightings.values()) {
      const { kind, name, first } = sighting;
      if (this.isDerived(name)) continue;
      const input = look(kind, name, byKey.get(keyOf(sighting)));
      if (glance(kind, name) !== first) throw new UnknownInputs(`${name} changed during the run`);
      reads.inputs.push(input);
      if (sighting.offClasspath) reads.offClasspath.push(input);
    }
    return reads;
  }

  private onAccess(access: Access, file: string): void {
    if (access === 'written') this.derived.add(file);
    else if (access === 'tree') this.seeTree(file, new Set());
    else this.see(access, file);
  }

  private onJvmRead({ kind, name }: JvmRead): void {
    if (kind === 'unknown') this.unknown ??= name;
    else if (kind === 'classpath') this.seeTree(name, new Set());
    else if (kind === 'variable' || kind === 'environment') this.see(kind, name).offClasspath = true;
    else if (!this.isDerived(name)) {
      const stats = statsOf(name);
      // A JVM tells of its reads afterwards, so only the clock shows that it saw what is there now.
      const sightKind = kind === 'attributes' ? (stats?.isFile() ? 'content' : 'exists') : kind;
      const changedAt = stats?.isDirectory() && sightKind === 'exists' ? stats.birthtimeMs : lastChange(name);
      if (changedAt >= this.startedAt) this.unknown ??= `${name} changed during the run`;
      this.see(sightKind, name).offClasspath = true;
    }
  }

  private see(kind: Input['kind'], name: string): Sighting {
    const key = keyOf({ kind, name });
    const sighting = this.sightings.get(key) ?? { kind, name, first: glance(kind, name) };
    this.sightings.set(key, sighting);
    return sighting;
  }

  private seeTree(file: string, outerFolders: Set<string>): void {
    if (!this.see('content', file).first.startsWith('folder')) return;
    const real = fs.realpathSync.native(file);
    if (outerFolders.has(real)) return;
    const folders = new Set([...outerFolders, real]);
    for (const name of fs.readdirSync(file)) this.seeTree(path.join(file, name), folders);
  }

  private isDerived(file: string): boolean {
    // The user may have named a folder that holds more than our cache.
    if (file === this.ownCache) return true;
    if (path.dirname(file) === this.ownCache && /^(classes|probe)-/.test(path.basename(file))) return true;
    for (const folder of this.derived) if (isWithin(folder, file)) return true;
    return false;
  }

  /** An error makes the inputs unknown. It is for the run itself to complain of it. */
  guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.unknown ??= messageOf(error);
    }
  }
}

const keyOf = ({ kind, name }: Pick<Input, 'kind' | 'name'>): string => `${kind} ${name}`;

/** As `look`, but without reading a file's bytes. */
function glance(kind: Input['kind'], name: string): string {
  const stats = kind === 'content' ? statsOf(name) : undefined;
  return stats?.isFile() ? stampOf(stats) : look(kind, name).state;
}

/** For a file that is missing, when it could last have been removed. */
function lastChange(file: string): number {
  return statsOf(file)?.ctimeMs ?? (file === path.dirname(file) ? 0 : lastChange(path.dirname(file)));
}
