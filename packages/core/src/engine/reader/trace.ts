import type { Component, Load, Origin } from '../../model/model.js';
import { beansNamespace } from '../../model/tag-name.js';
import type { Element } from '../../xml/element-api.js';
import type { BeanBuilder } from '../handler-api/builder.js';

interface Frame {
  element: Element;
  component: number;
  tag: string | undefined;
}

/** Follows which file and tag are being read, to say where each definition came from. */
export class Trace {
  readonly components: Component[] = [];
  readonly loads: Load[] = [];
  /** The index of the load that is being read. */
  load = 0;
  private frame: Frame | undefined;
  /** The components made for children of custom tags, so that each child gets only one for each reading. */
  private readonly children = new WeakMap<Element, number>();

  /** Runs `body` with `element` as the current component. `call` is given when a handler is taking the element. */
  within<T>(element: Element, call: { tag: string; handler: string } | undefined, body: () => T): T {
    const outer = this.frame;
    const component = call || !outer ? this.add(element, call?.handler) : this.componentFor(element, outer);
    this.frame = { element, component, tag: call?.tag ?? outer?.tag };
    try {
      return body();
    } finally {
      this.frame = outer;
    }
  }

  originOf(bean?: BeanBuilder): Origin {
    const { frame } = this;
    if (!frame) return {};
    const component = bean?.element ? this.componentFor(bean.element, frame) : frame.component;
    const location = this.components[component]?.location;
    return frame.tag ? { tag: frame.tag, component, location } : { component, location };
  }

  private componentFor(element: Element, frame: Frame): number {
    if (element === frame.element) return frame.component;
    const known = this.children.get(element);
    if (known !== undefined && this.components[known]?.load === this.load) return known;
    const added = this.add(element);
    this.children.set(element, added);
    return added;
  }

  private add(element: Element, handler?: string): number {
    const { namespace, name, location, endLine } = element;
    const component: Component = { namespace: namespace || beansNamespace, name, location, endLine, load: this.load };
    if (this.frame) component.parent = this.frame.component;
    const description = element.child('description')?.text;
    if (description) component.description = description;
    if (component.namespace !== beansNamespace) {
      component.attributes = Object.fromEntries(element.attributes.map((each) => [each.qualifiedName, each.value]));
    }
    if (handler) component.handler = handler;
    return this.components.push(component) - 1;
  }
}
