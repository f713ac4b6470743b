import type { BeanIndex } from '../model/bean-index.js';
import type { Definition, Value } from '../model/definition.js';

/** `com.Foo#` for the generated name `com.Foo#2`. */
export function stemOf(name: string): string | undefined {
  return name.includes('#') ? /^(.+#(?:inner)?)\d+$/s.exec(name)?.[1] : undefined;
}

/** Handlers pass these names around as plain text, so such text counts as a reference. */
export const isHandlerName = (text: string): boolean => stemOf(text) !== undefined || text.startsWith('scopedTarget.');

/** A definition or value as text, with each bean name in it put through `rename`. */
export function signature(subject: Definition | Value, rename?: (name: string) => string): string {
  if (!rename) return JSON.stringify(subject);
  return JSON.stringify(subject, (key, value: unknown) => {
    if (key === 'dependsOn') return (value as string[]).map(rename);
    if (typeof value !== 'string') return value;
    const isName = key === 'bean' || key === 'parent' || key === 'factoryBean' || key === 'replacer';
    return isName || (key === 'text' && isHandlerName(value)) ? rename(value) : value;
  });
}

/** What became of the names of the beans that were renamed or renumbered. */
export class Renaming {
  private readonly newNames: ReadonlyMap<string, string>;
  private readonly taken: ReadonlySet<string>;
  private readonly after: BeanIndex;

  constructor(newNames: ReadonlyMap<string, string>, after: BeanIndex) {
    this.newNames = newNames;
    this.taken = new Set(newNames.values());
    this.after = after;
  }

  /** Whether an old reference and a new one mean the same bean. */
  same(before: string, after: string): boolean {
    if (this.follow(before) === after) return true;
    return before === after && !this.after.byName.has(after.replace(/^&/, '')) && !this.leftBehind(after);
  }

  /** Whether a reference still has the old name of a bean, and no alias keeps that name alive. */
  leftBehind(reference: string): boolean {
    const name = reference.replace(/^&/, '');
    return this.newNames.has(name) && !this.after.resolve(name);
  }

  /** The signature that something old would have if its references had followed their beans. */
  followed(subject: Definition | Value): string {
    return signature(subject, this.newNames.size > 0 ? (name) => this.follow(name) : undefined);
  }

  private follow(reference: string): string {
    const name = reference.replace(/^&/, '');
    const now = this.newNames.get(name) ?? (this.taken.has(name) ? `${name}\0gone` : name);
    return reference.slice(0, reference.length - name.length) + now;
  }
}
