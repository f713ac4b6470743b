import type { BeanIndex } from '../model/bean-index.js';
import type { Definition, Value } from '../model/definition.js';
import { type MadeUpNames, stemOf } from './made-up-names.js';

/** Handlers pass these names around as plain text, so such text counts as a reference. */
export const isHandlerName = (text: string): boolean => stemOf(text) !== undefined || text.startsWith('scopedTarget.');

type Rewrite = (text: string) => string;

/** A definition or value as text, with each bean name in it put through `rename`, and other text through `retext`. */
export function signature(subject: Definition | Value, rename?: Rewrite, retext?: Rewrite): string {
  if (!rename) return JSON.stringify(subject);
  return JSON.stringify(subject, (key, value: unknown) => {
    if (key === 'dependsOn') return (value as string[]).map(rename);
    if (typeof value !== 'string') return value;
    if (key === 'bean' || key === 'parent' || key === 'factoryBean' || key === 'replacer') return rename(value);
    if (retext) return key === 'text' || key === 'value' || key === 'name' ? retext(value) : value;
    return key === 'text' && isHandlerName(value) ? rename(value) : value;
  });
}

/** What became of the names of the beans that were renamed or renumbered. */
export class Renaming {
  private readonly newNames: ReadonlyMap<string, string>;
  private readonly taken: ReadonlySet<string>;
  private readonly after: BeanIndex;
  private readonly madeUp: MadeUpNames;

  /** `madeUp` is of the old model. */
  constructor(newNames: ReadonlyMap<string, string>, after: BeanIndex, madeUp: MadeUpNames) {
    this.newNames = newNames;
    this.taken = new Set(newNames.values());
    this.after = after;
    this.madeUp = madeUp;
  }

  /** Whether an old reference and a new one mean the same bean. */
  same(before: string, after: string): boolean {
    if (this.follow(before) === after) return true;
    return before === after && !this.after.byName.has(after.replace(/^&/, '')) && !this.leftBehind(after);
  }

  /** Whether two texts are the same, once the made-up names in the old one have followed their beans. */
  sameText(before: string, after: string): boolean {
    if (this.newNames.size === 0) return before === after;
    if (this.followText(before) === after) return true;
    if (this.madeUp.isBare(before)) return this.follow(before) === after;
    return (isHandlerName(before) || this.madeUp.series.has(before)) && this.same(before, after);
  }

  /** Whether a reference still has the old name of a bean, and no alias keeps that name alive. */
  leftBehind(reference: string): boolean {
    const name = reference.replace(/^&/, '');
    return this.newNames.has(name) && !this.after.resolve(name);
  }

  /** The signature that something old would have if its references had followed their beans. */
  followed(subject: Definition | Value): string {
    if (this.newNames.size === 0) return signature(subject);
    return signature(
      subject,
      (name) => this.follow(name),
      (text) => this.followText(text),
    );
  }

  private followText(text: string): string {
    if (isHandlerName(text) && this.follow(text) !== text) return this.follow(text);
    return this.madeUp.replaceIn(text, (name) => this.follow(name));
  }

  private follow(reference: string): string {
    const name = reference.replace(/^&/, '');
    const now = this.newNames.get(name) ?? (this.taken.has(name) ? `${name}\0gone` : name);
    return reference.slice(0, reference.length - name.length) + now;
  }
}
