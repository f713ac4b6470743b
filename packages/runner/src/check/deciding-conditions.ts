import { withoutPackages } from '@spring-dump/core/compare';
import type { Condition, ConditionOutcome, Conditions, Model, Origin } from '@spring-dump/core/model';
import { groupBy } from '@spring-dump/core/util';
import type { JudgedChange } from '../judge/result.js';
import { conditionText, outcomesFor, withOuterClasses, withoutSecrets } from './conditions.js';

/** Notes, for each bean that came or went, the conditions of Spring Boot that decided it. */
export function noteConditions(changes: JudgedChange[], old: Model, conditions: Conditions): void {
  const history = new History(old, conditions);
  for (const change of changes) {
    const { origin, oldOrigin, classes } = change;
    if (change.change === 'added') change.note ??= history.whyPresent(origin, classes[0]);
    else if (change.change === 'removed') change.note ??= history.whyAbsent(origin, classes[0]);
    else if (oldOrigin?.autoConfiguration && oldOrigin.autoConfiguration !== origin.autoConfiguration) {
      // A bean of the same name has taken the place of the auto-configured one.
      const unmet = history.unmetCondition(oldOrigin, classes.at(-1));
      const maker = withoutPackages(oldOrigin.autoConfiguration);
      if (unmet) change.note ??= `${maker} no longer makes it, since ${conditionText(unmet)}`;
    }
  }
}

/** Today's conditions, beside the beans of the snapshot, which holds none. */
class History {
  private readonly conditions: Conditions;
  /** The old configuration classes by their simple names, each with the class that imported it. */
  private readonly importers = new Map<string, string | undefined>();
  /** The classes that Boot reports on, by their simple names. */
  private readonly known: Map<string, string[]>;

  constructor(old: Model, conditions: Conditions) {
    this.conditions = conditions;
    for (const { definition, origin } of old.beans) {
      if (definition.class && !definition.factoryMethod)
        this.importers.set(withoutPackages(definition.class), importerOf(origin));
    }
    const { outcomes, exclusions, unconditional } = conditions;
    const classes = [...outcomes.map(({ source }) => source.split('#')[0] as string), ...exclusions, ...unconditional];
    this.known = groupBy(new Set(classes), withoutPackages);
  }

  /** A class that was there before had met its conditions. Of the rest, the application's own settings come first. */
  whyPresent(origin: Origin, className: string | undefined): string | undefined {
    const isNew = ({ source }: ConditionOutcome): boolean => !this.importers.has(withoutPackages(source));
    const met = outcomesFor(origin, className, this.conditions)
      .filter(isNew)
      .reverse()
      .flatMap(({ conditions }) => conditions.filter(({ matched, message }) => matched && message));
    const ranked = met.filter((condition) => rankOf(condition) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
    const texts = [...new Set((ranked.length > 0 ? ranked : met).map(conditionText))].slice(0, 2);
    return texts.length > 0 ? `since ${texts.join('; ')}` : undefined;
  }

  whyAbsent(origin: Origin, className: string | undefined): string | undefined {
    const autoConfiguration = origin.autoConfiguration && this.today(origin.autoConfiguration);
    if (this.conditions.exclusions.includes(autoConfiguration ?? '')) return 'since its auto-configuration is excluded';
    const unmet = this.unmetCondition(origin, className);
    if (unmet) return `since ${conditionText(unmet)}`;
    if (!autoConfiguration) return undefined;
    if (!this.known.has(withoutPackages(autoConfiguration)))
      return 'since the classpath no longer offers its auto-configuration';
    // A registrar may have reasons of its own.
    return /^@(Bean|Import)/.test(origin.addedBy ?? '')
      ? 'since its auto-configuration no longer declares it'
      : undefined;
  }

  /** The outermost decides, as Boot does not look inside a class whose condition fails. */
  unmetCondition(origin: Origin, className: string | undefined): Condition | undefined {
    const [, owner = className, method] = /^@Bean (.+)\.([^.]+)\(\)$/.exec(origin.addedBy ?? '') ?? [];
    const classes = new Set([owner, importerOf(origin)].flatMap(withOuterClasses));
    for (const name of classes)
      for (const outer of withOuterClasses(this.importers.get(withoutPackages(name)))) classes.add(outer);
    const way = [...classes, ...withOuterClasses(origin.autoConfiguration)].map((name) => this.today(name));
    const sources = method ? [`${way[0]}#${method}`, ...way] : way;
    const outcomes = sources.flatMap((source) => this.conditions.outcomes.filter((one) => one.source === source));
    return outcomes
      .flatMap((outcome) => withoutSecrets(outcome).conditions)
      .findLast(({ matched, name }) => !matched && !name.includes('AncestorsMatched'));
  }

  /** The name that an old class has now, which after an upgrade may be in another package. */
  private today(name: string): string {
    const [only, other] = this.known.get(withoutPackages(name)) ?? [];
    return only && !other ? only : name;
  }
}

const importerOf = ({ addedBy = '' }: Origin): string | undefined => /^@Import in (.+)/.exec(addedBy)?.[1];

/** Negative for the conditions that seldom change. */
function rankOf({ name, properties = {} }: Condition): number {
  if (Object.values(properties).some((value) => value !== null)) return 0;
  const rank = [/Property|Expression/, /Class/, /Bean/].findIndex((kind) => kind.test(name));
  return rank < 0 ? rank : rank + 1;
}
