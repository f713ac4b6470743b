// A module's classes folder as a clean build would leave it. Maven keeps the copy of a resource that was deleted or
// replaced by an older file, and the classes of a module that has lost its last source.
import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@spring-dump/core/util';
import { type Module, pathIn } from './facts.js';
import { filesBelow, selector } from './files.js';

/** The resources that can shape a context. Plugins generate the properties files that are left out. */
const relevant = /^(.*\.(xml|xsd|dtd|ent)|META-INF\/spring\.(handlers|schemas)|(?!META-INF\/|git\.).*\.properties)$/;

/** The name of each stale file, with the source that should be there, if any should. */
type StaleFiles = Map<string, string | undefined>;

/** Returns a corrected copy of the module's classes folder below `copies`, or nothing if no file is stale. */
export function freshOutput(
  module: Module,
  startTime: number,
  copies: string,
  warn?: (diagnostic: Diagnostic) => void,
): string | undefined {
  const output = module.classesFolder;
  const names = filesBelow(output);
  const isOld = (name: string): boolean => fs.statSync(path.join(output, name)).mtimeMs < startTime;
  const stale: StaleFiles = new Map(
    names.filter((name) => relevant.test(name) && isOld(name)).flatMap((name) => staleResource(module, name)),
  );
  const warning = (message: string, remedy: string): void =>
    warn?.({ id: 'stale-output', severity: 'warning', message, location: { file: output }, remedy });
  const listed = (): string => [...stale.keys()].join(', ');
  if (stale.size > 0 && module.pluginsNameOutput) {
    warning(`these match no source: ${listed()}`, 'Unless a plugin writes them, run a clean build.');
    stale.clear();
  }
  for (const name of orphanedClasses(module)) if (names.includes(name)) stale.set(name, undefined);
  if (stale.size === 0) return undefined;
  warning(`ignoring what an earlier build left here: ${listed()}`, 'A clean build removes it.');
  const copy = path.join(copies, module.groupId, module.artifactId);
  fs.rmSync(copy, { recursive: true, force: true });
  for (const name of names) {
    const source = stale.has(name) ? stale.get(name) : path.join(output, name);
    if (source) fs.cpSync(source, path.join(copy, name), { dereference: true });
  }
  return copy;
}

function staleResource(module: Module, name: string): [name: string, source: string | undefined][] {
  const built = path.join(module.classesFolder, name);
  const content = fs.readFileSync(built);
  let source: string | undefined;
  for (const { folder, targetPath = '', includes, excludes, filtering } of module.resources) {
    const below = path.relative(path.resolve(module.classesFolder, targetPath), built).replaceAll(path.sep, '/');
    const candidate = path.join(pathIn(module, folder), below);
    if (below.startsWith('../') || !selector(includes, excludes)(below)) continue;
    if (!fs.existsSync(candidate) || !fs.statSync(candidate).isFile()) continue;
    // Maven writes a filtered resource anew in each build, if its content would differ.
    if (filtering || content.equals(fs.readFileSync(candidate))) return [];
    source = candidate;
  }
  // Annotation processors write XML too, but hardly Spring's.
  return source || !name.endsWith('.xml') || content.includes('springframework') ? [[name, source]] : [];
}

/** The compiler plugin lists what it wrote, but does not clear that away when there is nothing to compile. */
function orphanedClasses({ buildFolder, sourceFolders }: Module): string[] {
  const list = path.join(buildFolder, 'maven-status/maven-compiler-plugin/compile/default-compile/createdFiles.lst');
  const hasSources = (folder: string) => filesBelow(folder).some((name) => /\.(java|groovy|kt|scala)$/.test(name));
  if (!fs.existsSync(list) || sourceFolders.some(hasSources)) return [];
  return fs.readFileSync(list, 'utf8').replaceAll('\\', '/').split(/\r?\n/);
}
