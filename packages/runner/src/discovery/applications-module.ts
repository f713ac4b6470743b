import fs from 'node:fs';
import path from 'node:path';
import type { Classpath, ClasspathRoot } from '@spring-dump/core/classpath';
import { gradleBuildFiles } from './build-tool.js';
import { relativeTo } from './layout.js';

const isJar = (root: ClasspathRoot): boolean => root.kind === 'jar' || root.archive !== undefined;
const archiveOf = ({ file }: ClasspathRoot): string => file.split('!/')[0] as string;

const buildFileOf = (folder: string): string | undefined =>
  ['pom.xml', ...gradleBuildFiles].map((name) => path.join(folder, name)).find(fs.existsSync);

/** The roots that hold the module's own classes: its folders, or those inside its packaged jar or war. */
export function ownClassRoots(folder: string, { roots }: Classpath): ClasspathRoot[] {
  const hasBuild = buildFileOf(folder) !== undefined;
  return roots.filter((root) => {
    if (isJar(root)) return false;
    const way = relativeTo(folder, archiveOf(root));
    const isFirst = archiveOf(root) === archiveOf(roots[0] as ClasspathRoot);
    if (root.kind === 'nested') return isFirst || !hasBuild;
    if (/^target\/spring-dump\/|(^|\/)(test-classes|classes\/\w+\/test)$/.test(way)) return false;
    const isOfAnotherModule = hasBuild && /^(?!target\/|build\/).+\/(target|build)\/classes\b/.test(way);
    return !isOfAnotherModule && (isFirst || !way.startsWith('..'));
  });
}

/** The class that `java -jar` would start, where the classpath begins with the module's packaged jar. */
export function packagedMain(folder: string, { roots: [first] }: Classpath): string | undefined {
  if (first?.kind !== 'jar') return undefined;
  const manifest = Buffer.from(first.find('META-INF/MANIFEST.MF')?.read() ?? [])
    .toString()
    .replace(/\r?\n /g, '');
  const named = (key: string): string | undefined => new RegExp(`^${key}: *(\\S+)`, 'im').exec(manifest)?.[1];
  const isOwn = !buildFileOf(folder) || /^(target|build)\//.test(relativeTo(folder, first.file));
  return named('Start-Class') ?? (isOwn ? named('Main-Class') : undefined);
}

/** What the module is built into. Undefined where neither its archive nor a build file tells. */
export function packagingOf(folder: string, classpath: Classpath): 'jar' | 'war' | undefined {
  const [own] = ownClassRoots(folder, classpath);
  if (own?.kind === 'nested') return own.file.endsWith('WEB-INF/classes') ? 'war' : 'jar';
  const build = buildFileOf(folder);
  if (!build) return undefined;
  const isWar = build.endsWith('.xml')
    ? /<packaging>\s*war\s*</
    : /\b(id|plugin)\s*[(:=]?\s*['"]war['"]|\bplugins\s*\{[^}]*(?<![\w.-])war(?![\w.-])/;
  const text = fs.readFileSync(build, 'utf8').replace(/<!--.*?-->|^\s*\/\/[^\n]*/gms, '');
  return isWar.test(text) ? 'war' : 'jar';
}

/** Whether a class that has both is started by its `SpringBootServletInitializer`, and not by its `main`. */
export function isDeployed(folder: string, classpath: Classpath | undefined): boolean {
  const packaging = classpath && packagingOf(folder, classpath);
  return packaging ? packaging === 'war' : fs.existsSync(path.join(folder, 'src/main/webapp'));
}
