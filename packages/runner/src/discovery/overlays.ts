import fs from 'node:fs';
import path from 'node:path';
import { type ClasspathRoot, fileBytes, folderRoot, jarRoot, openArchive, statOf } from '@spring-dump/core/classpath';
import { byCodePoint, fail, messageOf } from '@spring-dump/core/util';
import { notAppliedFile } from '../build/maven/overlay-folders.js';
import { type Gap, listInConfig } from './gap.js';
import { type Layout, layoutOf, mergedWebapp, type Place } from './layout.js';
import { artifactName } from './names.js';

const classes = 'WEB-INF/classes/';
const library = /^WEB-INF\/lib\/([^/]+\.jar)(\/|$)/;
/** Pages, scripts and images shape no context. */
const configuration = /\.(xml|xsd|dtd|ent|properties|groovy|ya?ml)$/i;

/** A project's webapp folder with its war overlays, as the war plugin merges them. */
export class Overlays {
  /** One for each overlay that adds a file which can shape a context. */
  readonly sources: Gap[] = [];
  /** Where the merged folder differs from the war. */
  readonly gaps: Gap[] = [];
  readonly folder: string;
  private readonly layout: Layout;
  /** Each file of the merged folder, and the layer that it comes from. */
  private readonly files = new Map<string, ClasspathRoot>();

  constructor(project: Place) {
    this.layout = layoutOf(project);
    const { root, webappFolder } = this.layout;
    this.folder = path.join(root, mergedWebapp);
    const listed = (project.overlays ?? []).map((file) => path.resolve(root, file));
    const ownRank = Math.max(0, listed.indexOf(webappFolder));
    for (const [rank, file] of (listed.includes(webappFolder) ? listed : [webappFolder, ...listed]).entries()) {
      if (rank !== ownRank) this.addOverlay(openLayer(file), rank < ownRank);
      else this.addFiles(folderRoot(file), (name) => configuration.test(name) && !library.test(name));
    }
  }

  /** Writes the merged folder, and returns its classes and libraries as classpath entries. */
  merge(): string[] {
    try {
      this.write();
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      fail('unwritable-file', `the war overlays cannot be merged: ${messageOf(error)}`, {
        location: { file: this.folder },
        remedy: 'Check that you may write to this folder.',
      });
    }
    const names = [...this.files.keys()];
    const libraries = new Set(names.flatMap((name) => library.exec(name)?.[1] ?? []));
    return [
      ...(names.some((name) => name.startsWith(classes)) ? [classes.slice(0, -1)] : []),
      ...[...libraries].sort(byCodePoint).map((name) => `WEB-INF/lib/${name}`),
    ].map((name) => path.join(this.folder, name));
  }

  private write(): void {
    const written = folderRoot(this.folder);
    const isStale = written.list('').some((name) => !this.files.has(name));
    if (isStale) fs.rmSync(this.folder, { recursive: true, force: true });
    for (const [name, layer] of this.files) {
      const bytes = layer.find(name)?.read();
      const old = written.find(name)?.read();
      if (!bytes || (old && Buffer.compare(old, bytes) === 0)) continue;
      fs.mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
      fs.writeFileSync(path.join(this.folder, name), bytes);
    }
  }

  private addFiles(layer: ClasspathRoot, isWanted: (name: string) => boolean): number {
    const isInside = (name: string) => path.join(this.folder, name).startsWith(this.folder + path.sep);
    const names = layer.list('').filter((name) => !this.files.has(name) && isInside(name) && isWanted(name));
    for (const name of names) this.files.set(name, layer);
    return names.length;
  }

  private addOverlay(layer: ClasspathRoot, winsOverProject: boolean): void {
    const overlay = artifactName(layer.file);
    const location = { file: layer.file };
    const gap = (detail: string, predicate: string, remedy = listInConfig) =>
      this.gaps.push({
        cause: `overlay:${overlay}:${detail}`,
        message: `the war overlay ${overlay} ${predicate}`,
        location,
        remedy,
      });
    const roots = this.layout.classpath?.roots ?? [];
    const [ownClasses, ...ownLibraries] = roots.filter(({ file }) => !file.startsWith(this.folder + path.sep));
    const earlier = [...this.files.keys()].flatMap((name) => library.exec(name)?.[1] ?? []);
    const jars = [...ownLibraries.map(({ file }) => file), ownClasses?.file ?? '', ...earlier];
    const jarsByArtifact = new Map(jars.map((file) => [artifactName(file), path.basename(file)]));

    const added = this.addFiles(layer, (name) => {
      const jar = library.exec(name)?.[1];
      if (jar) {
        const present = jarsByArtifact.get(artifactName(jar));
        if (present?.endsWith('.jar') && !jars.some((file) => path.basename(file) === jar)) {
          gap(
            artifactName(jar),
            `brings ${jar} beside ${present}, and only the latter is read`,
            "Exclude one of them in the war plugin's <overlays>.",
          );
        }
        return present === undefined;
      }
      if (!name.startsWith(classes)) return configuration.test(name) && !name.startsWith('META-INF/maven/');
      const isOwn = ownClasses?.kind === 'folder' && ownClasses.find(name.slice(classes.length)) !== undefined;
      if (isOwn && winsOverProject)
        gap('classes', `replaces the project's own ${name.slice(classes.length)}, but the project's is read`);
      return !isOwn;
    });
    const settings = new TextDecoder().decode(layer.find(notAppliedFile)?.read()).match(/\w+/g) ?? [];
    for (const setting of settings) gap(setting, `is read without the war plugin's setting <${setting}>`);
    if (added === 0) return;
    this.sources.push({
      cause: `overlay:${overlay}`,
      message: `the war overlay ${overlay} can add contexts or change them`,
      location,
    });
  }
}

function openLayer(file: string): ClasspathRoot {
  const stats =
    statOf(file) ??
    fail('missing-file', `there is no war overlay ${file}`, { remedy: 'Give --overlay a war, or the folder of one.' });
  return stats.isDirectory() ? folderRoot(file) : jarRoot(openArchive(fileBytes(file, stats.size), file));
}
