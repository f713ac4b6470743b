import { BeanIndex, type Definition, type Model, walkValues } from '@spring-dump/core/model';
import { optionalGlob } from '@spring-dump/core/util';
import { locateKey } from '../config/config-text.js';
import type { Rule } from '../config/schema.js';
import { type Subject, selectorOf } from '../judge/rules.js';
import { TagNames } from '../judge/tag-names.js';
import type { Project } from '../project/project.js';
import type { Settings } from '../project/settings.js';

/** Warns of each rule that can decide nothing. `models` has all contexts, old and new. */
export async function warnOfDeadRules(
  project: Settings & Pick<Project, 'classpath'>,
  models: { context: string; model: Model }[],
): Promise<void> {
  const { config, configFile, listener } = project;
  const rules = config.rules ?? [];
  if (rules.length === 0 || !configFile) return;
  const subjects = models.flatMap(({ context, model }) =>
    subjectsOf(
      context,
      model,
      rules.some((rule) => rule.property),
    ),
  );
  let spelt: TagNames | undefined;
  for (const [index, rule] of rules.entries()) {
    const contexts = models.map(({ context }) => context);
    const causeWith = (tags: TagNames): string | undefined =>
      whyDead(rule, rules.slice(index + 1), contexts, subjects, tags);
    let cause = causeWith(new TagNames([], () => undefined));
    if (cause && rule.tag) {
      spelt ??= await tagNamesOf(
        models.map(({ model }) => model),
        project,
      );
      cause = causeWith(spelt);
    }
    if (!cause) continue;
    listener.warning?.({
      id: 'unused-rule',
      severity: 'warning',
      message: `rules[${index}] can match nothing: ${cause}`,
      location: locateKey(configFile, ['rules', index]),
      notes: [JSON.stringify(rule)],
      remedy: 'Mend the rule, or remove it.',
    });
  }
}

/** Only a rule that uses a file's own prefix needs the files to be read again. */
async function tagNamesOf(
  models: Model[],
  { root, classpath }: Pick<Project, 'root' | 'classpath'>,
): Promise<TagNames> {
  const { readSources } = await import('../judge/written.js');
  const sources = await readSources({ loads: models.flatMap(({ loads }) => loads) }, { root, classpath });
  const components = models.flatMap((model) => model.components);
  return new TagNames(components, ({ location, name }) => sources.find(location, name)?.qualifiedName);
}

const selectors = ['context', 'bean', 'class', 'property', 'role', 'tag', 'from', 'change'] as const;

function whyDead(
  rule: Rule,
  later: Rule[],
  contexts: string[],
  subjects: Subject[],
  tags: TagNames,
): string | undefined {
  if (!contexts.some(optionalGlob(rule.context))) return `no context matches "${rule.context}"`;
  if (
    rule.property &&
    rule.change &&
    !['property', 'constructor-arg', 'order', 'injection', 'advice'].includes(rule.change)
  ) {
    return `a change of the kind "${rule.change}" has no property`;
  }
  if (later.some((other) => selectors.every((key) => other[key] === undefined || other[key] === rule[key]))) {
    return 'a later rule matches all that it does, and the last match decides';
  }
  // These speak of beans that are yet to come.
  if (rule.change === 'added' || !(rule.bean ?? rule.class ?? rule.property ?? rule.tag)) return undefined;
  // A path is known only once there is a change, so its first step stands for it.
  const start = rule.property?.startsWith('!') ? '*' : rule.property?.split(/[.[@]/)[0];
  const selects = [rule, ...(start ? [{ ...rule, property: start }] : [])].map((one) => selectorOf(one, tags));
  return subjects.some((subject) => selects.some((one) => one(subject))) ? undefined : 'no bean fits it';
}

function subjectsOf(context: string, model: Model, withProperties: boolean): Subject[] {
  const index = new BeanIndex(model);
  return model.beans.map(({ name, definition, origin, injections = [], advice = [] }) => {
    const className = index.classOf(definition);
    const properties = withProperties
      ? [
          ...propertyNames(definition),
          ...injections.flatMap(({ point }) => [point, ...point.split(' ').slice(-1)]),
          ...advice.flatMap(({ methods }) => methods.flatMap((method) => [method, ...method.split('(', 1)])),
        ]
      : [];
    return {
      context,
      names: [name],
      classes: className ? [className] : [],
      role: definition.role ?? 'application',
      origin,
      properties,
    };
  });
}

function propertyNames(definition: Definition): string[] {
  const own = ({ constructorArgs, properties }: Definition): string[] => [
    ...constructorArgs.flatMap(({ name }) => ['constructor-arg', name ?? '']),
    ...properties.map(({ name }) => name),
  ];
  const names = own(definition);
  walkValues(definition, (value) => {
    if (value.kind === 'bean') names.push(...own(value.definition));
    else if (value.kind === 'object') names.push(...value.fields.map(({ name }) => name));
  });
  return names;
}
