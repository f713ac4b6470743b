import { type Definition, inventedMarker, type Meta, maskedMarker, tagName, type Value } from '@spring-dump/core/model';
import { type Content, type Html, html, joined } from '../markup/html.js';
import { sourceOfKept } from '../model/files.js';
import { argumentLabel } from '../model/links.js';
import { targetOf } from '../model/site.js';
import type { DocBean } from '../model/types.js';
import { simpleClass } from '../model/words.js';
import { facts, list, type Page } from './page.js';
import { maskedBadge, sourceBlock } from './source.js';

export type Row = [heading: Content, value: Content];

/** Writes the definitions of one bean: its own, its inner beans' and those that it overrode. */
export class Values {
  constructor(
    private readonly page: Page,
    private readonly owner: DocBean,
  ) {}

  /** A whole definition in a box. */
  definition(definition: Definition, heading: Content = this.page.className(definition.class)): Html {
    const parent: Row = ['parent', definition.parent !== undefined && this.reference(definition.parent, 'parent')];
    const { description } = definition;
    const rows = [parent, ...this.attributes(definition), ...this.members(definition)];
    return html`<div class="inner">${heading}${description && html`<p class="description">${description.trim()}</p>`}${facts(rows)}</div>`;
  }

  /** All that a definition says beside its class, parent, description, arguments and properties. */
  attributes(definition: Definition): Row[] {
    const { dependsOn = [], factoryBean, traits = {}, meta = [], qualifiers = [], methods = [] } = definition;
    const word = (value: string | boolean | undefined): Content => value !== undefined && text(String(value));
    return [
      ['scope', word(definition.scope)],
      ['abstract', word(definition.abstract)],
      ['lazy-init', word(definition.lazyInit)],
      ['primary', word(definition.primary)],
      ['autowire', word(definition.autowire)],
      ['autowire-candidate', word(definition.autowireCandidate)],
      ['depends-on', list(dependsOn.map((name) => this.reference(name, 'depends-on')))],
      ['factory-bean', factoryBean !== undefined && this.reference(factoryBean, 'factory-bean')],
      ['factory-method', word(definition.factoryMethod)],
      ['init-method', word(definition.initMethod)],
      ['destroy-method', word(definition.destroyMethod)],
      ...Object.entries(traits).map(([key, value]): Row => [key, text(value)]),
      ['meta', pairs(meta)],
      ...qualifiers.map(({ type, attributes }): Row => ['qualifier', [this.page.className(type), pairs(attributes)]]),
      ...methods.map(
        (method): Row =>
          method.kind === 'lookup'
            ? [
                'lookup-method',
                html`<code>${method.method}()</code> ${method.bean && ['returns ', this.reference(method.bean, 'lookup')]}`,
              ]
            : [
                'replaced-method',
                html`<code>${method.method}(${method.argTypes.join(', ')})</code> by ${this.reference(method.replacer, 'replacer')}`,
              ],
      ),
      ...(definition.unexpandedAttributes ?? []).map(
        ({ namespace, name, value }): Row => [tagName(namespace, name), text(value)],
      ),
      ...(definition.unexpandedElements ?? []).map(
        (element): Row => ['not expanded', sourceBlock(sourceOfKept(element))],
      ),
    ];
  }

  members({ constructorArgs, properties }: Pick<Definition, 'constructorArgs' | 'properties'>): Row[] {
    return [
      ...constructorArgs.map(
        (arg, at): Row => [
          html`<code>${argumentLabel(arg, at)}</code>${arg.name && remark('argument')}${arg.type && remark(simpleClass(arg.type))}`,
          this.value(arg.value),
        ],
      ),
      ...properties.map(
        ({ name, value, optional, meta = [] }): Row => [
          html`<code>${name}</code>${optional && remark('optional')}`,
          [this.value(value), meta.length > 0 && [remark('with meta'), pairs(meta)]],
        ],
      ),
    ];
  }

  reference(name: string, via: string): Html {
    const target = targetOf(this.owner, name, via);
    if (typeof target === 'object') return this.page.reference(target, name);
    if (target === 'left-out') return html`<code>${name}</code>${remark('left out')}`;
    const removed = this.owner.links.find(({ to }) => to.name === name)?.to;
    if (removed) return html`${this.page.bean(removed)}${remark('removed')}`;
    const why = /[$#]\{/.test(name)
      ? 'named at run time'
      : via === 'parent-context'
        ? 'in the parent context'
        : 'not defined here';
    return html`<code class="missing">${name}</code>${remark(why)}`;
  }

  private value(value: Value): Content {
    switch (value.kind) {
      case 'text':
        return [text(value.text), value.type && remark(simpleClass(value.type))];
      case 'null':
        return remark('null');
      case 'ref':
        return this.reference(value.bean, value.parent ? 'parent-context' : 'ref');
      case 'idref':
        return [remark('the name of'), ' ', this.reference(value.bean, 'idref')];
      case 'bean': {
        const names = [value.name, ...(value.aliases ?? [])].filter(Boolean);
        return this.definition(value.definition, [
          this.page.className(value.definition.class),
          remark(['inner bean', ...names].join(' ')),
        ]);
      }
      case 'list':
      case 'set':
      case 'array': {
        const items = value.items.map((item) => html`<li>${this.value(item)}</li>`);
        return [
          kindOf(value.kind, items.length, value.merge, value.valueType),
          items.length > 0 && html`<ol class="items">${items}</ol>`,
        ];
      }
      case 'map': {
        const rows = value.entries.map((entry): Row => [this.value(entry.key), this.value(entry.value)]);
        return [kindOf('map', rows.length, value.merge, value.keyType, value.valueType), facts(rows)];
      }
      case 'props':
        return [kindOf('props', value.entries.length, value.merge), pairs(value.entries)];
      case 'object': {
        const rows = this.members({ constructorArgs: [], properties: value.fields });
        return html`<div class="inner">${this.page.className(value.class)}${remark('object')}${facts(rows)}</div>`;
      }
      case 'unexpanded':
        return [remark('not expanded'), sourceBlock(sourceOfKept(value.element))];
    }
  }
}

export function text(value: string): Html {
  if (value === maskedMarker) return maskedBadge;
  if (value === inventedMarker) return html`<span class="badge" title="${inventedMarker}">new in each run</span>`;
  return value.trim() === '' ? html`<code class="text">"${value}"</code>` : html`<code class="text">${value}</code>`;
}

export const remark = (words: string): Html => html` <span class="remark">${words}</span>`;

const pairs = (entries: Meta[]): Content => facts(entries.map(({ key, value }) => [text(key), text(value)]));

function kindOf(kind: string, size: number, merge: boolean | undefined, ...types: (string | undefined)[]): Html {
  const named = types.flatMap((type) => (type ? [simpleClass(type)] : []));
  const words = [
    size === 0 && 'empty',
    kind,
    named.length > 0 && `of ${named.join(' to ')}`,
    merge && "merged with the parent's",
  ];
  return html`<span class="remark">${joined(words.filter(Boolean), ' ')}</span>`;
}
