import type { Change } from '@spring-dump/core/compare';
import {
  type Bean,
  BeanIndex,
  type Component,
  type Model,
  type Origin,
  tagName,
  valuesOf,
} from '@spring-dump/core/model';
import { groupBy, type Location } from '@spring-dump/core/util';
import { nestedElement } from './nested.js';
import type { Heading, Wording } from './result.js';
import { shortPath } from './short-path.js';
import { prefixOf } from './tag-names.js';
import { isCommonplace, textsOf } from './texts.js';
import type { Written } from './written.js';

/** Says where in the user's files each change lies, and in what words. */
export class Placement {
  private readonly old: BeanIndex;
  private readonly current: BeanIndex;
  private readonly written: Written;
  private readonly changes: Change[];
  private readonly texts = new Map<Bean, Set<string>>();
  private remainingTags?: Map<string, Component>;
  private comingsAndGoings?: Map<string, Change | undefined>;

  constructor(old: Model, current: Model, written: Written, changes: Change[]) {
    this.old = new BeanIndex(old);
    this.current = new BeanIndex(current);
    this.written = written;
    this.changes = changes;
  }

  /** `location` is absent for what is gone from the files. */
  of(change: Change): Wording & { location?: Location } {
    const { origin, steps = [] } = change;
    const short = steps.length > 0 ? shortPath(steps, origin.tag !== undefined) : change.path;
    const wording = short === change.path ? {} : { shortPath: short };
    const cause = this.causeOf(change) ?? change;
    const heading = this.headingOf(cause);
    const bean = this.current.byName.get(change.bean);
    const start = this.written.elementOf(this.written.componentOf(origin));
    if (cause !== change || !bean || !start || steps.length === 0)
      return { ...wording, heading, location: cause.origin.location };
    const { element, words } = nestedElement(start, change, (text) => this.textsOf(bean).has(text));
    // The heading names the tag itself, so its words add something only for a bean that has no name.
    const addsWords = words && (element !== this.written.elementOf(this.written.tagOf(origin)) || change.nameless);
    const location = element === start ? origin.location : element.location;
    return { ...wording, ...(addsWords && { element: words }), heading, location };
  }

  private headingOf({ origin, bean, change }: Change): Heading {
    const { tag, location, addedBy, autoConfiguration } = origin;
    if (autoConfiguration && !tag) return { title: autoConfiguration };
    if (!tag) return { title: addedBy ?? '<bean>', location };
    const component =
      change === 'removed' && !location ? this.remainingTagOf(bean, origin) : this.written.tagOf(origin);
    const name = this.written.elementOf(component)?.qualifiedName ?? this.written.names.of(tag)[0];
    return { title: `<${name}>`, location: component?.location ?? location };
  }

  /** A snapshot has no lines. So a removed bean goes under a tag that is left only where that tag must have made it. */
  private remainingTagOf(name: string, { tag }: Origin): Component | undefined {
    this.remainingTags ??= this.tagsOfRemovedBeans();
    return this.remainingTags.get(name) ?? this.remainingTags.get(`<${tag}>`);
  }

  private tagsOfRemovedBeans(): Map<string, Component> {
    const found = new Map<string, Component>();
    const gone = this.changes.filter(({ change, origin }) => change === 'removed' && origin.tag);
    const made = new Set(this.current.model.beans.map(({ origin, definition }) => `${origin.tag} ${definition.class}`));
    const tags = groupBy(this.current.model.components, ({ namespace, name }) => tagName(namespace, name));
    for (const [tag = '', changes] of groupBy(gone, ({ origin }) => origin.tag)) {
      const [only, other] = tags.get(tag) ?? [];
      // The beans of a deleted tag have their like among those of its siblings.
      const mayBeSibling = changes.some(({ classes }) => made.has(`${tag} ${classes[0]}`));
      if (only && !other && !mayBeSibling && changes.every(({ nameless, role }) => nameless || role !== 'application'))
        found.set(`<${tag}>`, only);
    }
    const edited = new Map(
      this.changes.flatMap((one) => (one.nameless && one.steps ? [[one.oldName ?? one.bean, one.origin]] : [])),
    );
    const pending = new Set(gone.flatMap(({ bean }) => this.old.byName.get(bean) ?? []));
    for (let size = -1; size !== pending.size; ) {
      size = pending.size;
      for (const bean of pending) {
        const users = this.old.referrersOf(bean).filter(({ from }) => from.origin.tag === bean.origin.tag);
        const tag = users
          .map(({ from }) => found.get(from.name) ?? this.written.tagOf(edited.get(from.name) ?? {}))
          .find(Boolean);
        if (!tag) continue;
        found.set(bean.name, tag);
        pending.delete(bean);
      }
    }
    return found;
  }

  /**
   * A bean that all tags of a library share, such as Security's list of filter chains, stands under the first of them.
   * An item that comes or goes there belongs to the tag that came or went.
   */
  private causeOf({ origin, steps, nameless, before, after, bean: name }: Change): Change | undefined {
    const step = steps?.at(-1);
    const bean = this.current.byName.get(name);
    if (!origin.tag || !bean || nameless || step?.kind !== 'item' || (before && after)) return undefined;
    if (this.written.holds(bean, name)) return undefined;
    this.comingsAndGoings ??= this.indexOfComingsAndGoings();
    const prefix = `${step.gone ? 'removed' : 'added'} ${prefixOf(origin.tag)}`;
    return [...textsOf(step.members[step.at] ?? [])]
      .map((text) => this.comingsAndGoings?.get(prefix + text))
      .find(Boolean);
  }

  /** The added and removed beans by their names, and by each text that those of only one tag hold. */
  private indexOfComingsAndGoings(): Map<string, Change | undefined> {
    const index = new Map<string, Change | undefined>();
    const whole = this.changes.filter(
      ({ change, origin }) => origin.tag && (change === 'added' || change === 'removed'),
    );
    const keyOf = ({ change, origin }: Change, text: string): string =>
      `${change} ${prefixOf(origin.tag ?? '')}${text}`;
    for (const one of whole) {
      const bean = (one.change === 'added' ? this.current : this.old).byName.get(one.bean);
      for (const text of bean ? this.textsOf(bean) : []) {
        const key = keyOf(one, text);
        const isShared = index.has(key) && index.get(key)?.origin.component !== one.origin.component;
        if (!isCommonplace(text)) index.set(key, isShared ? undefined : one);
      }
    }
    for (const one of whole) index.set(keyOf(one, one.bean), one);
    return index;
  }

  /** Masks and secrets have left these, so they are what a report may repeat from a file. */
  private textsOf(bean: Bean): Set<string> {
    const texts = this.texts.get(bean) ?? textsOf(valuesOf(bean.definition), new Set([bean.name]));
    this.texts.set(bean, texts);
    return texts;
  }
}
