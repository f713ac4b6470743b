import { beansNamespace, maskedMarker } from '@spring-dump/core/model';
import { globMatcher, type Matcher, tellingName } from '@spring-dump/core/util';
import { type XmlElement, xsiNamespace } from '@spring-dump/core/xml';
import type { ContextInput } from './input.js';
import type { SourceElement } from './types.js';

const shortcuts = /^http:\/\/www\.springframework\.org\/schema\/[pc]$/;

const noSecrets = { inText: (text: string) => text, mayHold: () => false };

/** What a tag became, with masks applied: every string in it, and each text beside the name that it stands under. */
interface Outcome {
  strings: Set<string>;
  named: Set<string>;
}

/**
 * Copies source elements without secrets and what the masks hid. A handler may split, trim or encode a value on its way into a bean,
 * so in a tag whose beans hold a mask, a value stays only if those beans show it too.
 */
export class Redactor {
  private readonly hidden: Set<string>;
  private readonly secrets: string[];
  private readonly maskedNames: Matcher[];
  private readonly unmasked: NonNullable<ContextInput['secrets']>;

  constructor({ hidden, maskedNames, secrets = noSecrets }: ContextInput) {
    this.unmasked = secrets;
    this.hidden = new Set([...hidden].map((text) => text.trim()));
    this.secrets = [...this.hidden].filter((text) => text.length >= 4);
    this.maskedNames = maskedNames.map(globMatcher);
  }

  /** `made` is what the element became, as the model has it. */
  copy(top: XmlElement, made: unknown[], leftOut: ReadonlySet<XmlElement>): SourceElement {
    const outcome = outcomeOf(made);
    const holds = (marker: string): boolean => [...outcome.strings].some((text) => text.includes(marker));
    const masked = this.hidden.size > 0 && holds(maskedMarker) ? outcome : undefined;
    const hasSecret = holds('[secret ');
    const copy = (element: XmlElement, outer: string[], inCustom: boolean): SourceElement => {
      const plain = element.namespace === beansNamespace || element.namespace === '';
      const custom = inCustom || !plain;
      const own = plain ? element.name !== 'bean' && (element.find('name') ?? element.find('key')) : element.name;
      const names = own ? [...outer, own] : outer;
      const show = (text: string, path: string[], byHandler: boolean): string => {
        const label = path.at(-1) === 'value' && (element.find('name') ?? element.find('key'));
        const safe = this.unmasked.inText(text, [tellingName(path) ?? '', label || '']);
        if (this.hides(text.trim(), path, masked, byHandler)) return maskedMarker;
        // The model may know a secret by what the source does not say, such as a parameter's name.
        const isLost = hasSecret && safe === text && !outcome.strings.has(text.trim());
        return isLost && this.unmasked.mayHold(text) ? '[secret]' : safe;
      };
      const attributes = element.written
        .filter(({ namespace }) => namespace !== xsiNamespace)
        .map(({ namespace, name, qualifiedName, value }): [string, string] => {
          if (plain && namespace === '')
            return [qualifiedName, name === 'value' ? show(value, names, custom) : this.unmasked.inText(value, [])];
          const shortcut = shortcuts.test(namespace);
          if (shortcut && name.endsWith('-ref')) return [qualifiedName, value];
          return [qualifiedName, show(value, [...names, name], custom || !shortcut)];
        });
      const { text } = element;
      const children = element.children().filter((child) => !leftOut.has(child));
      const prose = element.name === 'description' && !custom;
      return {
        name: element.qualifiedName,
        attributes,
        children: [
          ...(text.trim() ? [prose ? this.unmasked.inText(text, []) : show(text, names, custom)] : []),
          ...children.map((child) => copy(child, names, custom)),
        ],
      };
    };
    return copy(top, [], false);
  }

  private hides(text: string, names: string[], masked: Outcome | undefined, byHandler: boolean): boolean {
    if (names.some((name) => this.maskedNames.some((matches) => matches(name)))) return true;
    if (masked && !masked.strings.has(text)) return true;
    if (!byHandler) return Boolean(masked && this.hidden.has(text) && !masked.named.has(`${names.at(-1)}=${text}`));
    // A handler can also put its values in a bean that another tag made.
    return (
      this.hidden.has(text) ||
      this.secrets.some((secret) => text.includes(secret) || (text.length >= 4 && secret.includes(text)))
    );
  }
}

function outcomeOf(made: unknown[]): Outcome {
  const [strings, named, masked] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const visit = (node: unknown): void => {
    if (typeof node === 'string') strings.add(node.trim());
    if (typeof node !== 'object' || node === null) return;
    const { name, value } = node as { name?: string; value?: { text?: string } };
    if (name && value?.text === maskedMarker) masked.add(name);
    else if (name && value?.text !== undefined) named.add(`${name}=${value.text.trim()}`);
    for (const child of Object.values(node)) visit(child);
  };
  visit(made);
  return { strings, named: new Set([...named].filter((pair) => !masked.has(pair.slice(0, pair.indexOf('='))))) };
}
