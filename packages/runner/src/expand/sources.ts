import fs from 'node:fs';
import path from 'node:path';
import type { Model } from '@spring-dump/core/model';
import type { Diagnostic } from '@spring-dump/core/util';
import { mergedWebapp } from '../discovery/layout.js';
import type { Project } from '../project/project.js';
import { contains } from '../project/settings.js';

/** Leads from the copies of resources that a build puts on the classpath back to the files that people edit. */
export class Sources {
  private readonly project: Project;
  private readonly known = new Map<string, string>();

  constructor(project: Project) {
    this.project = project;
  }

  relocateModel(model: Model): void {
    if (model.loads.every(({ file }) => this.sourceOf(file) === file)) return;
    for (const bean of model.beans)
      for (const { origin } of [bean, ...(bean.overrode ?? [])]) this.move(origin.location);
    for (const items of [model.components, model.aliases, model.unexpanded])
      for (const { location } of items) this.move(location);
    for (const load of model.loads) for (const place of [load, load.importedFrom?.location]) this.move(place);
  }

  relocate(diagnostic: Diagnostic): Diagnostic {
    for (const place of [diagnostic.location, ...(diagnostic.importedFrom ?? [])]) this.move(place);
    return diagnostic;
  }

  private move(place: { file: string } | undefined): void {
    if (place) place.file = this.sourceOf(place.file);
  }

  private sourceOf(file: string): string {
    const source = this.known.get(file) ?? this.candidates(file).find((candidate) => fs.existsSync(candidate)) ?? file;
    this.known.set(file, source).set(source, source);
    return source;
  }

  private candidates(file: string): string[] {
    const { classpath, options, cwd, root } = this.project;
    const merged = path.join(root, mergedWebapp);
    if (contains(merged, file)) {
      const own = path.join(
        path.resolve(options.webapp ? cwd : root, options.webapp ?? 'src/main/webapp'),
        path.relative(merged, file),
      );
      // An overlay can win over the project's own file.
      return [own, file].every(fs.existsSync) && fs.readFileSync(own).equals(fs.readFileSync(file)) ? [own] : [];
    }
    const folder = classpath?.roots.find((one) => one.kind === 'folder' && contains(one.file, file))?.file;
    if (!folder) return [];
    const given = contains(root, folder) ? (options.resources ?? []).map((one) => path.resolve(cwd, one)) : [];
    const module = /^(.*)[/\\](target[/\\]classes|build[/\\]resources[/\\]main)$/.exec(folder)?.[1];
    const usual = module === undefined ? [] : [path.join(module, 'src/main/resources')];
    return [...given, ...usual].map((source) => path.join(source, path.relative(folder, file)));
  }
}
