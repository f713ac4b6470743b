import { isPattern, locate } from '../../classpath/locate.js';
import type { Resource } from '../../classpath/types.js';
import type { Load } from '../../model/model.js';
import { DumpError, decline, fail, Rejection } from '../../util/diagnostic.js';
import { limits } from '../../util/limits.js';
import type { Location } from '../../util/location.js';
import type { XmlElement } from '../../xml/element.js';
import { overLimit } from '../../xml/source.js';
import { readBeans } from './beans-element.js';
import type { FileReader } from './file-reader.js';
import type { Step } from './guard.js';
import { keep } from './kept.js';
import { reject, rethrowAt } from './rejection.js';
import type { Run } from './run.js';

/** Reads the files of a context and all that they import. */
export class Loader {
  /** For each file in the order of reading, the error that its validation ends in. */
  readonly verdicts: Promise<unknown>[] = [];
  private readonly open: string[] = [];

  constructor(
    private readonly run: Run,
    private readonly reader: FileReader,
    private readonly step: Step = (body) => body(),
  ) {}

  async loadRoot(location: string): Promise<void> {
    const found = this.locate(location);
    if (found.length === 0) {
      fail('missing-file', `${location} ${isPattern(location) ? 'matches no file' : 'does not exist'}`, {
        remedy: this.remedyFor(location, "Correct the name, on the command line or in the context's files."),
      });
    }
    for (const resource of found) await this.load(resource, { file: resource.file, ...patternOf(location) });
  }

  private async load(resource: Resource, load: Load): Promise<void> {
    const { trace } = this.run;
    const outer = trace.load;
    trace.load = trace.loads.push(load) - 1;
    this.open.push(resource.file);
    try {
      const { root, verdict } = await this.reader.read(resource);
      this.verdicts.push(verdict.then((error) => this.withImports(error, load)));
      const imports = readBeans(root, this.run);
      const next = (): XmlElement | undefined => this.step(() => imports.next()).value;
      for (let element = next(); element; element = next()) await this.follow(element, resource);
    } catch (error) {
      throw this.withImports(error, load);
    }
    this.open.pop();
    trace.load = outer;
  }

  private async follow(element: XmlElement, from: Resource): Promise<void> {
    const { trace, environment } = this.run;
    const written = element.optional('resource') ?? reject(element, '<import> names no file', 'Fill in resource="…".');
    let location: string;
    let found: Resource[];
    try {
      location = environment.resolvePlaceholders(written, { required: true });
      found = this.locate(location, from, element);
    } catch (error) {
      if (error instanceof Rejection) reject(element, error.message, error.remedy, 'missing-import');
      rethrowAt(element, error);
    }
    const lacksClasspath = !environment.classpath && /^classpath\*?:/.test(location);
    if (lacksClasspath) {
      const message = `${location} is not read, since there is no classpath`;
      this.run.warn({ id: 'unexpanded', message, location: element.location, remedy: this.remedyFor(location, '') });
      this.run.unexpanded.push({ element: keep(element), location: element.location });
    } else if (found.length === 0 && !patternOf(location).pattern) {
      const within = `${location.replace(/\/$/, '')}/*.xml`;
      if (this.matchesAny(within, from)) {
        reject(
          element,
          `cannot import: ${location} is a folder`,
          `For the files in it, write ${within}.`,
          'missing-import',
        );
      }
      const remedy = this.remedyFor(location, 'Correct the resource. A path is relative to the file that imports it.');
      reject(element, `the imported file ${location} does not exist`, remedy, 'missing-import');
    }
    for (const resource of found) {
      if (this.open.includes(resource.file)) {
        reject(
          element,
          `importing ${location} leads back to a file that is being read`,
          'Remove one of the imports.',
          'import-cycle',
        );
      }
      if (this.open.length > limits.importDepth)
        overLimit('imports are nested too deeply', limits.importDepth, element.location);
      if (trace.loads.length >= limits.loads) overLimit('too many files are read', limits.loads, element.location);
      const importedFrom = { load: trace.load, location: element.location };
      await this.load(resource, { file: resource.file, importedFrom, ...patternOf(location) });
    }
  }

  private locate(location: string, relativeTo?: Resource, element?: XmlElement): Resource[] {
    const { classpath, root } = this.run.environment;
    return locate(location, {
      classpath,
      root,
      relativeTo,
      decline: (reason) => decline(reason, element?.location),
    });
  }

  private matchesAny(pattern: string, relativeTo: Resource): boolean {
    const { classpath, root } = this.run.environment;
    try {
      return locate(pattern, { classpath, root, relativeTo }).length > 0;
    } catch (error) {
      if (error instanceof DumpError) return false;
      throw error;
    }
  }

  private remedyFor(location: string, otherwise: string): string {
    if (!location.startsWith('classpath')) return otherwise;
    return this.run.environment.classpath
      ? 'Correct the name, or add the folder or jar that holds it to the classpath.'
      : "Give the project's classpath in --classpath or the config.";
  }

  private withImports(error: unknown, load: Load): unknown {
    if (!(error instanceof DumpError)) return error;
    const chain: Location[] = [];
    for (let from = load.importedFrom; from; from = this.run.trace.loads[from.load]?.importedFrom)
      chain.push(from.location);
    for (const diagnostic of error.diagnostics) diagnostic.importedFrom ??= chain;
    return error;
  }
}

const patternOf = (location: string): Pick<Load, 'pattern'> =>
  location.startsWith('classpath*:') || isPattern(location) ? { pattern: location } : {};
