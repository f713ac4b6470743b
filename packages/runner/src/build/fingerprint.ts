import fs from 'node:fs';
import path from 'node:path';
import { parseClasspath } from '@spring-dump/core/classpath';
import { byCodePoint } from '@spring-dump/core/util';
import { layoutOf, relativeTo } from '../discovery/layout.js';
import { findSpringFiles } from '../discovery/spring-files.js';
import { placeOf } from '../project/find-contexts.js';
import type { Options } from '../project/options.js';
import { openProject, type Project } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { contextInputs } from './context-inputs.js';
import { digest, UnknownInputs, unrepeatable } from './digest.js';
import { handlerInputs } from './handler-inputs.js';

/**
 * Lines that change whenever the result of `check` can, given the same classpath, and that hold no absolute path.
 * What the project's own code reads apart from the classpath is for `cache/further-inputs.ts`. Where anything else is
 * not known, the lines differ each time.
 */
export async function fingerprint(options: Options): Promise<string[]> {
  try {
    const project = await openProject(await loadSettings(options));
    refuseLinkedJars(project);
    return [
      `java ${javaVersion(options.java)}`,
      `config ${digest(JSON.stringify(project.config))}`,
      ...project.contexts.flatMap(({ request }) => contextInputs(request, project)),
      ...springFileNames(project),
      ...(project.found.started?.gaps ?? []).map(({ cause }) => `gap ${cause}`),
      ...handlerInputs(project),
      ...snapshotInputs(project),
    ];
  } catch (error) {
    return unrepeatable(error);
  }
}

/** The build tool watches the jars that it passes, but not those that their manifests add. */
function refuseLinkedJars({ classpath, options, cwd }: Project): void {
  if (options.classpath === undefined) return;
  const passed = new Set(
    typeof options.classpath === 'string' ? parseClasspath(options.classpath, cwd) : options.classpath,
  );
  const linked = classpath?.roots.find(({ file }) => !passed.has(file.split('!/')[0] ?? file));
  if (linked) throw new UnknownInputs(`a manifest adds ${linked.file} to the classpath`);
}

function javaVersion(java: string | undefined): string {
  if (java === undefined) return 'unknown';
  // Java 8's home is the jre folder inside the JDK.
  const release = ['../../release', '../../../release'].map((way) => path.resolve(java, way)).find(fs.existsSync);
  return (release && /^JAVA_VERSION="((?:1\.)?\d+)/m.exec(fs.readFileSync(release, 'utf8'))?.[1]) || 'unknown';
}

/** A file that no context loads gives the warning `incomplete`, which the config can make a failure. */
function springFileNames(project: Project): string[] {
  const files = findSpringFiles(layoutOf(placeOf(project, project.classpath)));
  return files.map(({ file }) => `file ${relativeTo(project.root, file)}`);
}

function snapshotInputs({ snapshotFolder }: Project): string[] {
  const names = fs.existsSync(snapshotFolder) ? fs.readdirSync(snapshotFolder) : [];
  return names
    .filter((name) => name.endsWith('.xml'))
    .sort(byCodePoint)
    .map((name) => `snapshot ${name} ${digest(fs.readFileSync(path.join(snapshotFolder, name)))}`);
}
