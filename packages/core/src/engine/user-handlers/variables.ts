import { camelCase, type Element } from '../handler-api/index.js';

/** An element as a template sees it. Writing one out puts the element itself in the result. */
export class ElementVariable {
  readonly #element: Element;

  constructor(element: Element) {
    this.#element = element;
    Object.assign(this, variablesOf(element));
  }

  static unwrap(variable: ElementVariable): Element {
    return variable.#element;
  }
}

/** The attributes, as written and in camel case, beside `tag`, `text` and `children`. `element` has what they hide. */
export function variablesOf(element: Element): Record<string, unknown> {
  const attributes = element.attributes.map(({ name, value }) => [name, value] as const);
  const own = {
    tag: element.name,
    text: element.text,
    children: element.children().map((child) => new ElementVariable(child)),
  };
  return {
    ...own,
    ...Object.fromEntries([...attributes.map(([name, value]) => [camelCase(name), value]), ...attributes]),
    element: { ...own, attributes: Object.fromEntries(attributes) },
  };
}
