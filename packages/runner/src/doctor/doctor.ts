import path from 'node:path';
import { openClasspath } from '@spring-dump/core/classpath';
import type { Diagnostic } from '@spring-dump/core/util';
import type { Schema } from '@spring-dump/core/xml';
import { findingKinds } from '../config/finding-kinds.js';
import { Sources } from '../expand/sources.js';
import { findGaps, gapDiagnostics, gapsFail } from '../incomplete/gaps.js';
import { findClasspath } from '../project/classpath.js';
import { lineageOf, withAncestors } from '../project/lineage.js';
import type { Options } from '../project/options.js';
import { type Context, noContext, openProject, type Project } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { counted } from '../reports/wording.js';
import { withoutSecrets } from '../secrets/diagnostics.js';
import { Artifact } from './artifact.js';
import { beanChecks } from './bean-checks.js';
import type { Finding, Symptom } from './finding.js';
import { conflictingMappings, listNamespaces } from './mappings.js';
import { type Attempt, attemptContexts } from './models.js';
import { handlerSymptoms, handlerUses, hasSpring } from './namespaces.js';
import { duplicateImports } from './overrides.js';
import { type ContextFiles, readFiles } from './read-files.js';
import type { Examination, ExaminedContext } from './result.js';
import { overlappingScans, type Scanning } from './scans.js';
import { type NeededSchema, neededSchemas, remoteDtds, remoteSchemas } from './schemas.js';
import { unforeseen } from './unforeseen.js';

export interface DoctorOptions extends Options {
  /** A packaged jar or war, to check that it has the mappings that the contexts need. */
  artifact?: string;
}

/** Lists the namespaces, and finds what is wrong with their mappings and with the contexts. */
export async function doctor(options: DoctorOptions = {}): Promise<Examination> {
  const settings = await loadSettings(options);
  const artifact = options.artifact === undefined ? undefined : new Artifact(options.artifact, settings.cwd);
  const given = (await findClasspath(settings)) ?? (artifact && openClasspath([artifact.file]));
  const project = await openProject({ ...settings, classpath: given, contexts: [] });
  const { classpath } = project;
  if (project.contexts.length === 0 && (artifact || !classpath) && !options.ifPresent) noContext(project);
  const sources = new Sources(project);
  const read = new Map<Context, ContextFiles>();
  for (const context of withAncestors(project.contexts)) read.set(context, await readFiles(project, context, sources));
  const uses = new Map([...read].map(([context, files]) => [context, handlerUses(files)]));
  const attempts = await attemptContexts(project, uses, sources);
  const checkBeans = beanChecks(attempts, classpath);
  const scanning = (context: Context): Scanning => {
    return { name: context.name, read: read.get(context) as ContextFiles, model: attempts.get(context)?.model };
  };
  const findings = new Findings(project);
  const cache = new Map<string, Schema>();
  const schemas: NeededSchema[] = [];
  for (const context of project.contexts) {
    const own = scanning(context);
    const used = uses.get(context) ?? [];
    const named = await neededSchemas(project, own.read, cache);
    const needed = context.request.validate === false ? [] : named;
    schemas.push(...named);
    const ofFiles = findings.add(context, [
      ...handlerSymptoms(project, used),
      ...(hasSpring(classpath) ? [...remoteSchemas(project, needed), ...remoteDtds(own.read)] : []),
    ]);
    const ofBeans = checkBeans(context);
    const { errors, unwired } = attempts.get(context) as Attempt;
    const namesConfigurer = ofBeans.some(({ id }) => id === 'strict-configurer');
    findings.add(context, [
      ...unexplained([...errors, ...(unwired?.refusal ? [unwired.refusal] : [])], ofFiles).filter(
        ({ message }) => !(namesConfigurer && message.endsWith('(unresolved-placeholder)')),
      ),
      ...(artifact && classpath ? artifact.lostMappings(classpath, used, needed) : []),
      ...duplicateImports(own.read.loads),
      ...ofBeans,
      ...lineageOf(context)
        .slice(1)
        .flatMap((ancestor) => overlappingScans(own, scanning(ancestor))),
    ]);
  }
  findings.add(undefined, classpath ? conflictingMappings(classpath, schemas) : []);
  const expanded = project.contexts.flatMap((context) => {
    const { model, errors } = attempts.get(context) as Attempt;
    return model && errors.length === 0 ? [[context, model] as const] : [];
  });
  const gaps = gapDiagnostics(await findGaps(project, new Map(expanded)), 'warning');
  findings.add(
    undefined,
    gaps.map(({ severity: _, ...rest }) => ({ ...rest, id: 'incomplete' })),
  );
  const all = findings.all().map(withoutSecrets);
  return {
    status: all.some(({ level }) => level === 'fail') ? 'failed' : 'passed',
    contexts: project.contexts.map((context) => examined(scanning(context), attempts.get(context) as Attempt)),
    namespaces: listNamespaces(
      project,
      project.contexts.map((context) => scanning(context).read),
      schemas,
    ),
    findings: all,
    unchecked: uncheckedOf(project, attempts, all, artifact),
  };
}

/** Gives symptoms their levels, and joins those that several contexts share. */
class Findings {
  private readonly found = new Map<string, Finding>();

  constructor(private readonly project: Project) {}

  add(context: Context | undefined, symptoms: Symptom[]): Finding[] {
    return symptoms.map(({ id, mild, ...rest }) => {
      const usual = id === 'incomplete' && gapsFail(this.project) ? 'fail' : findingKinds[id].level;
      const level = this.project.config.doctor?.[id] ?? (mild && usual === 'fail' ? 'warn' : usual);
      const key = JSON.stringify([id, level, rest.message, rest.location, rest.related]);
      const finding = this.found.get(key) ?? { id, level, contexts: [], ...rest };
      if (context && !finding.contexts.includes(context.name)) finding.contexts.push(context.name);
      this.found.set(key, finding);
      return finding;
    });
  }

  all(): Finding[] {
    return [...this.found.values()];
  }
}

/** The engine's errors, but for those that a finding about a handler or schema has said better. */
function unexplained(errors: Diagnostic[], findings: Finding[]): Symptom[] {
  const explains = ({ id, location, message }: Diagnostic, finding: Finding): boolean => {
    const places = [finding, ...(finding.related ?? [])].map((one) => one.location);
    if (finding.id === 'remote-schema') return id === 'no-schema' && places.some((one) => one?.file === location?.file);
    const here = finding.location?.file === location?.file && finding.location?.line === location?.line;
    return here ? id !== 'invalid-xml' : id === 'no-handler' && finding.message.startsWith(message);
  };
  return errors
    .filter((error) => !findings.some((finding) => explains(error, finding)))
    .map(({ id, severity: _, message, ...rest }) => ({
      id: 'expansion-failed',
      message: `${message} (${id})`,
      ...rest,
    }));
}

function examined({ name, read }: Scanning, { model, errors }: Attempt): ExaminedContext {
  const whole = errors.length === 0 && model?.unexpanded.length === 0;
  const status = whole ? 'expanded' : model ? 'partial' : 'failed';
  return { name, status, files: read.files.length, beans: model?.beans.length ?? 0 };
}

function uncheckedOf(
  project: Project,
  attempts: Map<Context, Attempt>,
  findings: Finding[],
  artifact?: Artifact,
): string[] {
  const { classpath, contexts } = project;
  const lines: string[] = [];
  if (contexts.length === 0) lines.push('any context, since none was found');
  if (!classpath) lines.push('handlers, schemas and classes, since there is no classpath');
  else if (!hasSpring(classpath))
    lines.push("schemas and Spring's own classes, since spring-beans is not on the classpath");
  for (const [{ name }, { model }] of attempts) {
    const kept = model?.unexpanded.length;
    if (!model) lines.push(`the beans of '${name}', since it cannot be expanded`);
    else if (kept) lines.push(`the beans behind ${counted(kept, 'tag')} of '${name}' that could not be expanded`);
  }
  lines.push(...unforeseen(attempts));
  const unconfirmed = findings.filter(({ id, level }) => id === 'unconfirmed-bean' && level === 'ignore').length;
  if (unconfirmed > 0 && project.config.doctor?.['unconfirmed-bean'] === undefined) {
    const how = 'give "unconfirmed-bean" the level "warn" to list them';
    lines.push(`${counted(unconfirmed, 'reference')} to beans that code may add later; ${how}`);
  }
  if (artifact && classpath?.roots[0]?.file.startsWith(artifact.file)) {
    lines.push(
      `${path.basename(artifact.file)} against the jars that it was made from, since it is the classpath itself`,
    );
  }
  const unpackaged = [...(artifact?.unpackaged ?? [])].map(({ file }) => path.basename(file));
  if (unpackaged.length > 0)
    lines.push(`the mappings of ${unpackaged.join(', ')}, of which the artifact holds nothing`);
  return lines;
}
