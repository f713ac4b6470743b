import type { Classpath } from '@spring-dump/core/classpath';
import {
  type Bean,
  beansNamespace,
  type Component,
  type Load,
  type Model,
  normalise,
  type Origin,
  type Outcome,
  settleInnerNames,
  tagName,
} from '@spring-dump/core/model';
import type { Diagnostic, Location } from '@spring-dump/core/util';
import { noHandler, noSchema, unnamedSchema } from '@spring-dump/core/xml';
import { finishApplication } from './boot-model.js';
import { addForesight } from './foresight.js';
import { markInvented } from './invented.js';
import { sortUnordered, wordLiveValues } from './live-values.js';
import type { Roots } from './roots.js';
import { settleUnordered } from './shuffled.js';
import type { WireDiagnostic, WireEntry, WireModel, WirePlace, WireResult } from './wire.js';
import { addWiring, type ProbeNames } from './wiring.js';

/** Turns what the probe wrote into the outcome that both engines give. */
export function toOutcome({ first, again }: WireResult, roots: Roots, classpath: Classpath): Outcome {
  const place = (diagnostic: WireDiagnostic): Diagnostic => toDiagnostic(diagnostic, roots, classpath);
  if (first.status === 'failed') return { status: 'failed', diagnostics: first.diagnostics.map(place) };
  if (again?.status === 'failed') return { status: 'failed', diagnostics: again.diagnostics.map(place) };
  const { model, names } = toModel(first, roots);
  const unstable = again && markInvented(model, toModel(again, roots).model);
  if (unstable) return { status: 'failed', diagnostics: [unstable] };
  if (first.unfinished) {
    sortUnordered(model);
    wordLiveValues(model);
  }
  addForesight(model, first);
  addWiring(first.wiring ?? [], names);
  return { status: 'expanded', model: normalise(model), warnings: first.warnings.map(place) };
}

function toModel(wire: WireModel, roots: Roots): { model: Model; names: ProbeNames } {
  const files = wire.files.map(roots.original);
  const locate = ([index, line, column]: WirePlace): Location =>
    line > 0 ? { file: files[index] ?? '', line, column } : { file: files[index] ?? '' };
  const components = wire.components.map(
    ({ at, namespace = beansNamespace, ...rest }): Component => ({ namespace, ...rest, location: locate(at) }),
  );
  const originOf = ({ component, tag, addedBy, autoConfiguration, at, changedBy }: WireEntry): Origin => {
    const origin: Origin = {};
    const handled = tag === undefined ? undefined : components[tag];
    if (handled) origin.tag = tagName(handled.namespace, handled.name);
    if (component !== undefined) Object.assign(origin, { component, location: components[component]?.location });
    if (at) origin.location = locate(at);
    if (addedBy) origin.addedBy = addedBy;
    if (autoConfiguration) origin.autoConfiguration = autoConfiguration;
    if (changedBy) origin.changedBy = changedBy;
    return origin;
  };
  const beans = wire.beans.map((entry): Bean => {
    const bean: Bean = { name: entry.name, definition: entry.definition, origin: originOf(entry) };
    if (entry.overrode)
      bean.overrode = entry.overrode.map((old) => ({ definition: old.definition, origin: originOf(old) }));
    return bean;
  });
  const loads = wire.loads.map(
    ({ file, pattern, outer, at }): Load => ({
      file: roots.original(file),
      ...(at && outer !== undefined && { importedFrom: { load: outer, location: locate(at) } }),
      ...(pattern && { pattern }),
    }),
  );
  const aliases = wire.aliases.map(({ alias, name, at }) => ({ alias, name, ...(at && { location: locate(at) }) }));
  const names = {
    beans: new Map(beans.map((bean) => [bean.name, bean])),
    unordered: new Set(wire.beans.flatMap(({ name, unordered }) => (unordered ? [name] : []))),
  };
  const model: Model = { beans, aliases, unexpanded: [], components, loads };
  if (wire.activeProfiles) finishApplication(model, wire, roots);
  settleUnordered(
    model,
    beans.filter((_, index) => wire.beans[index]?.unordered),
  );
  return { model: settleInnerNames(model, new Set(wire.hashed)), names };
}

function toDiagnostic(
  { namespace, schemas = [], ...diagnostic }: WireDiagnostic,
  roots: Roots,
  classpath: Classpath,
): Diagnostic {
  for (const location of [diagnostic.location ?? [], diagnostic.importedFrom ?? []].flat()) {
    location.file = roots.original(location.file);
  }
  const { id, message, location } = diagnostic;
  if (schemas.length > 0) {
    const missing = { systemId: schemas.at(-1) as string, chain: schemas.slice(0, -1), namespace, location };
    return { ...diagnostic, ...noSchema(missing, classpath) };
  }
  if (id === 'invalid-xml' && namespace !== undefined)
    return { ...diagnostic, ...unnamedSchema(namespace, message, classpath, location) };
  if (namespace) diagnostic.remedy = noHandler(namespace, '', classpath.handlers().keys()).remedy;
  return diagnostic;
}
