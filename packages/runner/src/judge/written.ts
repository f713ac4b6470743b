import { type Bean, type Component, type Model, type Origin, tagName } from '@spring-dump/core/model';
import { type Reach, SourceTags, type XmlElement } from '@spring-dump/core/xml';
import { TagNames } from './tag-names.js';

/** Reads the files of a model again, for the lines and the spelling that a model does not keep. */
export async function readSources({ loads }: Pick<Model, 'loads'>, { root, classpath }: Reach): Promise<SourceTags> {
  const sources = new SourceTags({ root, classpath });
  for (const { file } of loads) await sources.read(file);
  return sources;
}

/** A model's tags as their files have them. Without `sources`, it knows what the model does. */
export class Written {
  readonly names: TagNames;
  private readonly components: Component[];
  private readonly sources: SourceTags | undefined;
  private readonly texts = new WeakMap<XmlElement, string>();

  constructor({ components }: Model, sources?: SourceTags) {
    this.components = components;
    this.sources = sources;
    this.names = new TagNames(components, (component) => this.elementOf(component)?.qualifiedName);
  }

  elementOf(component: Component | undefined): XmlElement | undefined {
    return component && this.sources?.find(component.location, component.name);
  }

  /** A tag's name as its file spells it, where snapshots have another. */
  spelling(component: Component | undefined): { writtenTag?: string } {
    const writtenTag = this.elementOf(component)?.qualifiedName;
    return component && writtenTag && writtenTag !== tagName(component.namespace, component.name) ? { writtenTag } : {};
  }

  /** The most specific tag that is known to have made a bean. */
  componentOf({ component }: Origin): Component | undefined {
    return this.components[component ?? -1];
  }

  /** The tag whose handler made a bean, which may be one around its component. */
  tagOf(origin: Origin): Component | undefined {
    let component = this.componentOf(origin);
    while (component && tagName(component.namespace, component.name) !== origin.tag)
      component = this.components[component.parent ?? -1];
    return component;
  }

  /** Whether the tag that made a bean holds this text, in any case. */
  holds({ origin }: Bean, text: string): boolean | undefined {
    const element = this.elementOf(this.tagOf(origin));
    return element && this.textOf(element).includes(text.toLowerCase());
  }

  private textOf(element: XmlElement): string {
    const own = (): string[] => [element.text, ...element.written.map(({ value }) => value)];
    const text =
      this.texts.get(element) ??
      [...own(), ...element.children().map((child) => this.textOf(child))].join('\n').toLowerCase();
    this.texts.set(element, text);
    return text;
  }
}
