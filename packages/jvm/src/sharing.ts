import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder, keyOf } from './cache.js';
import { type Java, javaOptions } from './java.js';

/** How one JVM uses class-data sharing. It holds each archived class against the jar's bytes, so no result depends on it. */
export interface Sharing {
  /** The probe, at a path that stays the same for the same bytes. */
  probe: string;
  flags: string[];
  /** To be called once the JVM has exited. An archive that was in use during a crash is not used again. */
  settle(how: 'expanded' | 'failed' | 'crashed'): void;
}

const archivesKept = 12;
/** Takes the place of an archive that the JVM would not write. */
const refused = 'refused';

/**
 * The first run with this Java, probe and `workload` leaves a mark, the second writes the archive, and later ones use
 * it. So a machine that starts each build with an empty cache never pays for writing one.
 */
export function shareClasses(java: Java, probe: string, jvmArgs: string[], workload: string[]): Sharing {
  const folder = cacheFolder();
  const options = javaOptions(jvmArgs);
  const base = ['lib', 'bin'].some((name) => fs.existsSync(path.join(java.home, name, 'server/classes.jsa')));
  const tuned = /-XX:|-Xshare|-(java)?agent|-Xrun|-Xbootclasspath|--(add|patch|upgrade|limit)-/.test(options);
  if (!folder || folder.includes(path.delimiter) || (java.version ?? 0) < 17 || !base || tuned) return unshared(probe);
  try {
    const copy = keepCopy(probe, folder);
    const key = keyOf([java.home, java.release, copy, String(fs.statSync(copy).mtimeMs), ...workload]);
    return stageOf(path.join(folder, `classes-${key}.jsa`), copy);
  } catch {
    return unshared(probe);
  }
}

export const unshared = (probe: string): Sharing => ({ probe, flags: [], settle() {} });

function stageOf(archive: string, probe: string): Sharing {
  const quiet = '-Xlog:cds*=off';
  const size = fs.statSync(archive, { throwIfNoEntry: false })?.size;
  if (size === undefined) {
    fs.writeFileSync(archive, '', { flag: 'wx' });
    prune(path.dirname(archive));
    return unshared(probe);
  }
  if (size === refused.length) return unshared(probe);
  if (size > 0) {
    const settle = quietly((how) => how === 'crashed' && fs.rmSync(archive));
    return { probe, flags: [`-XX:SharedArchiveFile=${archive}`, '-XX:+VerifySharedSpaces', quiet], settle };
  }
  const partial = `${archive}.${randomUUID()}`;
  const settle = quietly((how) => {
    if (how !== 'expanded') fs.rmSync(partial);
    else if (fs.existsSync(partial)) fs.renameSync(partial, archive);
    else fs.writeFileSync(archive, refused);
  });
  return { probe, flags: [`-XX:ArchiveClassesAtExit=${partial}`, quiet], settle };
}

function keepCopy(probe: string, folder: string): string {
  if (path.dirname(probe) === folder) return probe;
  const bytes = fs.readFileSync(probe);
  const copy = path.join(folder, `probe-${keyOf([bytes])}.jar`);
  if (!fs.existsSync(copy) || !bytes.equals(fs.readFileSync(copy))) {
    const partial = `${copy}.${randomUUID()}`;
    fs.writeFileSync(partial, bytes);
    fs.renameSync(partial, copy);
  }
  return copy;
}

/** Keeps the newest archives and marks. */
function prune(folder: string): void {
  const files = fs
    .readdirSync(folder)
    .filter((name) => /^classes-\w+\.jsa/.test(name))
    .map((name) => ({ file: path.join(folder, name), stats: fs.statSync(path.join(folder, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  const [marks, archives] = [files.filter(({ stats }) => !stats.size), files.filter(({ stats }) => stats.size)];
  for (const { file } of [...marks.slice(archivesKept * 10), ...archives.slice(archivesKept)]) fs.rmSync(file);
}

/** Another run may have got there first, and the cache is never a reason to fail. */
function quietly(settle: Sharing['settle']): Sharing['settle'] {
  return (how) => {
    try {
      settle(how);
    } catch {}
  };
}
