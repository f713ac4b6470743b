import type { Change } from '@spring-dump/core/compare';
import { BeanIndex, type Component, type Model } from '@spring-dump/core/model';
import type { Location } from '@spring-dump/core/util';
import { elementOfBean, nestedElement } from './nested.js';
import { tagsOfRemovedBeans } from './removed-beans.js';
import type { Heading, Wording } from './result.js';
import { causesOfSharedItems } from './shared-beans.js';
import { shortPath } from './short-path.js';
import { textsOfBean } from './texts.js';
import type { Written } from './written.js';

/** Says where in the user's files each change lies, and in what words. */
export class Placement {
  private readonly current: BeanIndex;
  private readonly written: Written;
  private readonly causes: Map<Change, Change>;
  private readonly formerTags: Map<string, Component>;

  constructor(oldModel: Model, model: Model, written: Written, changes: Change[]) {
    const [old, current] = [new BeanIndex(oldModel), new BeanIndex(model)];
    this.current = current;
    this.written = written;
    this.causes = causesOfSharedItems(changes, old, current, written);
    this.formerTags = tagsOfRemovedBeans(
      changes.filter((one) => !this.causes.has(one)),
      old,
      current,
      written,
    );
  }

  /** `location` is absent for what is gone from the files. */
  of(change: Change): Wording & { location?: Location } {
    const { origin, steps = [] } = change;
    const short = steps.length > 0 ? shortPath(steps, origin.tag !== undefined) : change.path;
    const cause = this.causes.get(change);
    return {
      ...(short !== change.path && { shortPath: short }),
      heading: this.headingOf(cause ?? change),
      ...(cause ? { location: this.inSource(cause).location } : this.inSource(change)),
    };
  }

  private inSource(change: Change): { location?: Location; element?: string } {
    const { origin, steps = [] } = change;
    const bean = this.current.byName.get(change.bean);
    const start = this.written.elementOf(this.written.componentOf(origin));
    const isNew = change.change === 'added' && origin.tag;
    if (!bean || !start || (steps.length === 0 && !isNew)) return { location: origin.location };
    // Masks and secrets have left these texts, so they are what a report may repeat from a file.
    const holds = (text: string): boolean => textsOfBean(bean).has(text);
    const { element, words } = isNew ? elementOfBean(start, bean, holds) : nestedElement(start, change, holds);
    // The heading names the tag itself, so its words add something only for a bean that has no name.
    const addsWords = words && (element !== this.written.elementOf(this.written.tagOf(origin)) || change.nameless);
    return { location: element === start ? origin.location : element.location, ...(addsWords && { element: words }) };
  }

  private headingOf({ origin, bean, change }: Change): Heading {
    const { tag, location, addedBy, autoConfiguration } = origin;
    if (!tag) return autoConfiguration ? { title: autoConfiguration } : { title: addedBy ?? '<bean>', location };
    const component = change === 'removed' && !location ? this.formerTags.get(bean) : this.written.tagOf(origin);
    const name = this.written.elementOf(component)?.qualifiedName ?? this.written.names.of(tag)[0];
    return { title: `<${name}>`, location: component?.location ?? location };
  }
}
