// A module's war overlays, as `--overlay` takes them. One that is not packaged yet, or of which the war takes only a
// part, is laid out in a folder.
import fs from 'node:fs';
import path from 'node:path';
import { fileBytes, jarRoot, openArchive, statOf } from '@spring-dump/core/classpath';
import {
  type Dependency,
  type Facts,
  isPackaged,
  type Module,
  moduleOf,
  pathIn,
  warSetting,
  webappOf,
} from './facts.js';
import { filesBelow } from './files.js';
import { type Layer, layersOf } from './war-layers.js';
import { type WebResource, webResourcesOf } from './web-resources.js';

/** In an overlay's folder, this file names the war plugin's settings that were not applied. */
export const notAppliedFile = 'spring-dump-not-applied.txt';

const unsupported = [
  'webResources',
  'packagingIncludes',
  'packagingExcludes',
  'warSourceIncludes',
  'warSourceExcludes',
];

/** Where a file goes in the overlay's folder, if it is not left out. */
type Destination = (name: string) => string | undefined;

/** The module's own webapp folder is among them where an overlay wins over it. */
export function overlaysOf(module: Module, facts: Facts, classesOf: (module: Module) => string | undefined): string[] {
  if (module.packaging !== 'war') return [];
  const top = path.join(module.buildFolder, 'spring-dump/overlays');
  fs.rmSync(top, { recursive: true, force: true });
  return layersOf(module).flatMap((layer, rank) => {
    const { dependency } = layer;
    if (!dependency) {
      const resources = webResourcesOf(module);
      if (resources.length === 0) return rank === 0 ? [] : webappOf(module);
      const folder = path.join(top, String(rank), 'webResources');
      new OverlayFolder(folder, module, facts, classesOf).writeResources(resources);
      return [folder, webappOf(module)];
    }
    if (layer.isTakenWhole && !dependency.module) return dependency.file ?? [];
    const folder = path.join(top, String(rank), dependency.artifactId);
    new OverlayFolder(folder, module, facts, classesOf).write(layer);
    return folder;
  });
}

class OverlayFolder {
  private readonly notApplied: string[] = [];
  private readonly folder: string;
  private readonly owner: Module;
  private readonly facts: Facts;
  private readonly classesOf: (module: Module) => string | undefined;

  constructor(folder: string, owner: Module, facts: Facts, classesOf: (module: Module) => string | undefined) {
    this.folder = folder;
    this.owner = owner;
    this.facts = facts;
    this.classesOf = classesOf;
  }

  write(layer: Layer): void {
    fs.mkdirSync(this.folder, { recursive: true });
    this.addLayer(layer, (name) => name);
    fs.writeFileSync(path.join(this.folder, notAppliedFile), this.notApplied.join('\n'));
  }

  writeResources(resources: WebResource[]): void {
    fs.mkdirSync(this.folder, { recursive: true });
    for (const { name, file } of resources) this.put(name, () => fs.readFileSync(file));
    const isFiltered = resources.some(({ file, filtered }) => filtered && fs.readFileSync(file).includes('${'));
    fs.writeFileSync(path.join(this.folder, notAppliedFile), isFiltered ? 'filtering' : '');
  }

  private addLayer(layer: Layer, outer: Destination): void {
    const destination: Destination = (name) => {
      const inner = layer.destinationOf(name);
      return inner && outer(inner);
    };
    if (layer.filtered) this.notApplied.push('filtered');
    const { module, type, file = '' } = layer.dependency as Dependency;
    const sibling = moduleOf(this.facts, module);
    const stats = statOf(file);
    if (sibling && type === 'war') this.addModule(sibling, destination);
    else if (!stats?.isFile()) this.addFiles(file, '', destination);
    else {
      const war = jarRoot(openArchive(fileBytes(file, stats.size), file));
      for (const name of war.list('')) this.put(destination(name), () => war.find(name)?.read() ?? '');
    }
  }

  /** From its sources even if it is packaged, so that every phase of the build sees the same. */
  private addModule(sibling: Module, destination: Destination): void {
    this.notApplied.push(...unsupported.filter((name) => warSetting(sibling, name)));
    for (const layer of layersOf(sibling)) {
      if (layer.dependency) {
        this.addLayer(layer, destination);
        continue;
      }
      const webXml = warSetting(sibling, 'webXml')?.value;
      if (webXml) this.addFiles(pathIn(sibling, webXml), 'WEB-INF/web.xml', destination);
      this.addFiles(webappOf(sibling), '', destination);
      this.addFiles(this.classesOf(sibling) ?? sibling.classesFolder, 'WEB-INF/classes', destination);
      for (const library of sibling.dependencies ?? []) this.addLibrary(library, destination);
    }
  }

  private addLibrary(library: Dependency, destination: Destination): void {
    const jarOf = ({ artifactId, version, classifier }: Dependency): string =>
      `${[artifactId, version, classifier].filter(Boolean).join('-')}.jar`;
    const isSame = (own: Dependency): boolean =>
      own.groupId === library.groupId && own.type === library.type && jarOf(own) === jarOf(library);
    if (!isPackaged(library) || !library.onClasspath || this.owner.dependencies?.some(isSame)) return;
    const module = moduleOf(this.facts, library.module);
    this.addFiles((module && this.classesOf(module)) ?? library.file, `WEB-INF/lib/${jarOf(library)}`, destination);
  }

  /** Copies a file, or all that is in a folder, which is at `place` in its war. */
  private addFiles(source: string | undefined, place: string, destination: Destination): void {
    if (!source) return;
    if (statOf(source)?.isFile()) {
      this.put(destination(place), () => fs.readFileSync(source));
      return;
    }
    for (const name of filesBelow(source)) {
      // A library of the reactor is a folder until it is packaged, but patterns name its jar.
      const isJar = place.endsWith('.jar');
      const to = destination(isJar ? place : path.posix.join(place, name));
      this.put(to && isJar ? `${to}/${name}` : to, () => fs.readFileSync(path.join(source, name)));
    }
  }

  /** Writes a file, unless it is left out or an earlier layer has it. */
  private put(name: string | undefined, read: () => Uint8Array | string): void {
    const target = path.join(this.folder, name ?? '');
    if (!target.startsWith(this.folder + path.sep) || fs.existsSync(target)) return;
    let parent = path.dirname(target);
    while (!fs.existsSync(parent)) parent = path.dirname(parent);
    if (fs.statSync(parent).isFile()) return;
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, read());
  }
}
