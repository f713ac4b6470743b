import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cacheFolder, keyOf } from './cache.js';
import { type Java, javaOptions } from './java.js';

/** How one JVM uses class-data sharing. It compares each archived class with the jar's bytes, so no result depends on it. */
export interface Sharing {
  /** The probe, at a path that stays the same for the same bytes. */
  probe: string;
  flags: string[];
  /** To be called once the JVM has exited. An archive that was in use during a crash is not used again. */
  settle(how: 'expanded' | 'failed' | 'crashed'): void;
}

const archivesKept = 12;
const marksKept = 120;

/**
 * The first run with this Java, probe and `workload` leaves a mark, the second writes the archive, and later ones use
 * it. So a machine that starts each build with an empty cache never pays for writing one.
 */
export function shareClasses(java: Java, probe: string, jvmArgs: string[], workload: string[]): Sharing {
  const folder = cacheFolder();
  const options = javaOptions(jvmArgs);
  const hasBaseArchive = ['lib', 'bin'].some((name) => fs.existsSync(path.join(java.home, name, 'server/classes.jsa')));
  const isTuned = /-XX:|-Xshare|-(java)?agent|-Xrun|-Xbootclasspath|--(add|patch|upgrade|limit)-/.test(options);
  if (!folder || folder.includes(path.delimiter) || (java.version ?? 0) < 17 || !hasBaseArchive || isTuned)
    return unshared(probe);
  try {
    const copy = keepCopy(probe, folder);
    const key = keyOf([java.home, java.release, copy, String(fs.statSync(copy).mtimeMs), ...workload]);
    return sharingFor(path.join(folder, `classes-${key}`), copy);
  } catch {
    return unshared(probe);
  }
}

export const unshared = (probe: string): Sharing => ({ probe, flags: [], settle() {} });

/** Beside an archive's name, `.seen` marks a workload that has run, and `.refused` one for which the JVM wrote none. */
function sharingFor(name: string, probe: string): Sharing {
  const [archive, seen, refused] = [`${name}.jsa`, `${name}.seen`, `${name}.refused`];
  if (fs.existsSync(archive)) return usingArchive(archive, probe);
  if (fs.existsSync(refused)) return unshared(probe);
  if (fs.existsSync(seen)) return writingArchive(archive, refused, probe);
  fs.writeFileSync(seen, '');
  prune(path.dirname(name));
  return unshared(probe);
}

const noLogging = '-Xlog:cds*=off';

function usingArchive(archive: string, probe: string): Sharing {
  const settle = quietly((how) => how === 'crashed' && fs.rmSync(archive));
  return { probe, flags: [`-XX:SharedArchiveFile=${archive}`, '-XX:+VerifySharedSpaces', noLogging], settle };
}

function writingArchive(archive: string, refused: string, probe: string): Sharing {
  const partial = `${archive}.${randomUUID()}`;
  const settle = quietly((how) => {
    if (how !== 'expanded') fs.rmSync(partial);
    else if (fs.existsSync(partial)) fs.renameSync(partial, archive);
    else fs.writeFileSync(refused, '');
  });
  return { probe, flags: [`-XX:ArchiveClassesAtExit=${partial}`, noLogging], settle };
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
  const newestFirst = (pattern: RegExp): string[] =>
    fs
      .readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => ({ file: path.join(folder, name), writtenAt: fs.statSync(path.join(folder, name)).mtimeMs }))
      .sort((a, b) => b.writtenAt - a.writtenAt)
      .map(({ file }) => file);
  for (const file of newestFirst(/^classes-\w+\.jsa/).slice(archivesKept)) fs.rmSync(file);
  for (const file of newestFirst(/^classes-\w+\.(seen|refused)$/).slice(marksKept)) fs.rmSync(file);
}

/** Another run may have got there first, and the cache is never a reason to fail. */
function quietly(settle: Sharing['settle']): Sharing['settle'] {
  return (how) => {
    try {
      settle(how);
    } catch {}
  };
}
