import type { Classpath } from '@spring-dump/core/classpath';
import type { Definition, KeptElement, Model } from '@spring-dump/core/model';
import { replaceParts, type TextPart } from '@spring-dump/core/util';
import { secretsOf, visitSecrets } from './find.js';
import { definitionsOf, type SecretParameter, visitTexts } from './named-text.js';
import { secretParameters } from './parameters.js';

/**
 * Copies of the models in which each secret reads `[secret 1]`, `[secret 2]` and so on. Equal secrets have equal numbers, so
 * the copies differ where the models do, and nothing made from them can show a secret. Their dumps keep their lines.
 */
export function hideSecrets<const Models extends Model[]>(models: Models, classpath?: Classpath): Models {
  const secrets = new Secrets(models, classpath);
  return models.map((model) => secrets.hide(model)) as Models;
}

/** A text that holds one of our own stand-ins must not pass for the secret of that number. */
const standIn = '\\[secret \\d+\\]';

/** A secret such as `admin` is also an ordinary word. One that is not can be looked for everywhere. */
const isDistinctive = (secret: string): boolean => secret.length >= 8 && /\d/.test(secret) && /[a-z]/i.test(secret);

/** The secrets of some models. */
export class Secrets {
  private readonly numbers = new Map<string, number>();
  private readonly parameter: SecretParameter;
  /** The texts of each definition that has no secret of its own. */
  private readonly plainTexts = new Map<Definition, string[]>();
  private readonly anywhere: RegExp;

  constructor(models: Model[], classpath?: Classpath) {
    this.parameter = secretParameters(models, classpath);
    const note = (text: string, secrets: TextPart[]): void => {
      for (const { start, end } of secrets) this.numberOf(text.slice(start, end));
    };
    for (const model of models) {
      for (const bean of definitionsOf(model)) {
        const texts: string[] = [];
        let hasSecret = false;
        visitSecrets(bean, this.parameter, ({ text }, found) => {
          note(text, found);
          texts.push(text);
          hasSecret ||= found.length > 0;
        });
        if (!hasSecret) this.plainTexts.set(bean.definition, texts);
      }
      for (const { attributes = {} } of model.components)
        for (const name of Object.keys(attributes))
          note(attributes[name] as string, attributeSecrets(attributes, name));
    }
    const distinctive = [...this.numbers.keys()].filter((secret) => isDistinctive(secret) && secret.length < 1000);
    const escaped = distinctive.sort((a, b) => b.length - a.length).map((one) => one.replace(/[^\w\s]/g, '\\$&'));
    this.anywhere = new RegExp([standIn, ...escaped].join('|'), 'g');
  }

  hide(model: Model): Model {
    if (this.numbers.size === 0) return model;
    const copy = {
      ...model,
      beans: model.beans.map(({ overrode, ...bean }) => ({
        ...bean,
        definition: this.inDefinition(bean.name, bean.definition),
        ...(overrode && {
          overrode: overrode.map((old) => ({ ...old, definition: this.inDefinition(bean.name, old.definition) })),
        }),
      })),
      unexpanded: model.unexpanded.map((kept) => {
        const holder = { constructorArgs: [], properties: [], unexpandedElements: [kept.element] };
        return { ...kept, element: this.inDefinition('', holder).unexpandedElements?.[0] as KeptElement };
      }),
    };
    let shown: Set<string> | undefined;
    // Only the beans may tell that an attribute is a secret, as with the `key` of <remember-me>.
    const wentToSecret = (text: string): boolean => {
      if (!this.mayHold(text)) return false;
      shown ??= textsOf(copy);
      return !shown.has(text);
    };
    const components = model.components.map((component) => {
      const { attributes, description } = component;
      const hidden = Object.entries(attributes ?? {}).map(([name, text]) => {
        const safe = this.replace(text, attributeSecrets(attributes ?? {}, name));
        return [name, safe === text && wentToSecret(text) ? this.inText(text, ['secret']) : safe];
      });
      return {
        ...component,
        ...(attributes && { attributes: Object.fromEntries(hidden) }),
        ...(description && { description: this.inText(description, []) }),
      };
    });
    return { ...copy, components };
  }

  /** Hides the secrets of a text from a source file, which has these labels there. */
  inText(text: string, labels: string[]): string {
    return this.replace(text, secretsOf(text, labels));
  }

  /** Whether a handler could have made one of the secrets out of this text, by trimming or splitting it. */
  mayHold(text: string): boolean {
    return [text.trim(), ...text.split(/[\s,;:/=@|]+/)].some((piece) => this.numbers.has(piece));
  }

  private inDefinition(name: string, definition: Definition): Definition {
    if (this.plainTexts.get(definition)?.every((text) => text.search(this.anywhere) < 0)) return definition;
    const copy: Definition = JSON.parse(JSON.stringify(definition));
    // The walk reads keys and names as it goes, so none may change before it ends.
    const edits: (() => void)[] = [];
    visitSecrets({ name, definition: copy }, this.parameter, ({ text, replace }, secrets) => {
      edits.push(() => replace(this.replace(text, secrets)));
    });
    for (const edit of edits) edit();
    return copy;
  }

  private replace(text: string, secrets: TextPart[]): string {
    const repeated = [...text.matchAll(this.anywhere)].map(({ index, 0: { length } }) => {
      return { start: index, end: index + length, names: [] };
    });
    const lineEnds = (secret: string): string => secret.replace(/[^\n]/g, '');
    return replaceParts(text, [...secrets, ...repeated], (one) => `[secret ${this.numberOf(one)}]${lineEnds(one)}`);
  }

  private numberOf(secret: string): number {
    if (!this.numbers.has(secret)) this.numbers.set(secret, this.numbers.size + 1);
    return this.numbers.get(secret) as number;
  }
}

function attributeSecrets(attributes: Record<string, string>, name: string): TextPart[] {
  const label = name === 'value' ? (attributes.name ?? attributes.key ?? name) : name;
  return secretsOf(attributes[name] as string, [label]);
}

function textsOf(model: Model): Set<string> {
  const texts = new Set(model.beans.map(({ name }) => name));
  for (const { definition } of definitionsOf(model)) visitTexts(definition, ({ text }) => texts.add(text));
  return texts;
}
