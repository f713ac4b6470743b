import type {
  BeanValue,
  Definition,
  MapValue,
  Meta,
  MethodOverride,
  Property,
  Qualifier,
  Value,
} from '../model/definition.js';
import { metaPrefix } from '../model/normalise.js';
import { hoistedMeta } from '../model/property-meta.js';
import { shortcuts } from './compact.js';
import type { Style } from './format.js';
import type { Attribute, XmlOutput } from './xml-output.js';

/** Writes definitions as `<bean>` elements. Each `scope` argument is that of the containing bean. */
export class BeanWriter {
  /** The `id` of each bean written, inner beans included. */
  readonly ids: string[] = [];
  private readonly out: XmlOutput;
  private readonly style: Style;

  constructor(out: XmlOutput, style: Style) {
    this.out = out;
    this.style = style;
  }

  /** `closingLines` come last inside the element. */
  bean({ name, aliases, definition }: Omit<BeanValue, 'kind'>, scope = '', closingLines: string[] = []): void {
    const { out } = this;
    const own = definition.scope ?? '';
    const rest = this.style === 'compact' ? shortcuts(definition) : { ...definition, attributes: [] };
    const foreign = [...rest.attributes, ...(definition.unexpandedAttributes ?? [])];
    if (name !== undefined) this.ids.push(name);
    const children = (): void => {
      if (definition.description) out.textElement('description', [], definition.description);
      if (definition.role) this.meta({ key: `${metaPrefix}role`, value: definition.role });
      for (const [key, value] of Object.entries(definition.traits ?? {})) this.meta({ key: metaPrefix + key, value });
      for (const entry of definition.meta ?? []) this.meta(entry);
      for (const qualifier of definition.qualifiers ?? []) this.qualifier(qualifier);
      for (const arg of rest.constructorArgs) {
        const attributes: Attribute[] = [
          ['index', arg.index?.toString()],
          ['name', arg.name],
          ['type', arg.type],
        ];
        this.holder('constructor-arg', attributes, arg.value, own);
      }
      for (const property of rest.properties) this.property(property, own);
      for (const method of definition.methods ?? []) this.method(method);
      for (const element of definition.unexpandedElements ?? []) out.kept(element);
      for (const line of closingLines) out.line(line);
    };
    out.element(
      'bean',
      [
        ['id', name],
        ['class', definition.class],
      ],
      children,
      [
        ['name', aliases?.join(',')],
        ['parent', definition.parent],
        // BeanDefinitionParserDelegate gives an inner bean the scope of the bean around it.
        ['scope', own === scope ? undefined : own],
        ...settings(definition),
        ...foreign.map((attribute): Attribute => [out.qualify(attribute), attribute.value]),
      ],
    );
  }

  private meta({ key, value }: Meta, element = 'meta'): void {
    this.out.element(element, [
      ['key', key],
      ['value', value],
    ]);
  }

  private qualifier({ type, attributes }: Qualifier): void {
    const main = attributes.find(({ key, value }) => key === 'value' && value !== '');
    this.out.element(
      'qualifier',
      [
        ['type', type],
        ['value', main?.value],
      ],
      () => {
        for (const attribute of attributes) if (attribute !== main) this.meta(attribute, 'attribute');
      },
    );
  }

  private method(method: MethodOverride): void {
    if (method.kind === 'lookup') {
      this.out.element('lookup-method', [
        ['name', method.method],
        ['bean', method.bean],
      ]);
      return;
    }
    this.out.element(
      'replaced-method',
      [
        ['name', method.method],
        ['replacer', method.replacer],
      ],
      () => {
        for (const match of method.argTypes) this.out.element('arg-type', [['match', match]]);
      },
    );
  }

  private property({ name, value, optional, meta = [] }: Property, scope: string): void {
    const all = optional ? [{ key: `${metaPrefix}optional`, value: 'true' }, ...meta] : meta;
    const fits = all.length === 0 || (all.length === 1 && asAttribute(value, 'value', 'ref') !== undefined);
    if (!fits) this.meta(hoistedMeta(name, all));
    this.holder('property', [['name', name]], value, scope, fits ? all : []);
  }

  private holder(element: string, attributes: Attribute[], value: Value, scope: string, meta: Meta[] = []): void {
    const short = asAttribute(value, 'value', 'ref');
    if (short) attributes.push(short);
    this.out.element(element, attributes, () => {
      for (const entry of meta) this.meta(entry);
      if (!short) this.value(value, scope);
    });
  }

  private value(value: Value, scope: string, defaultType?: string): void {
    const { out } = this;
    switch (value.kind) {
      case 'text':
        out.textElement('value', [['type', value.type === defaultType ? undefined : value.type]], value.text);
        break;
      case 'null':
        out.element('null', []);
        break;
      case 'ref':
        out.element('ref', [[value.parent ? 'parent' : 'bean', value.bean]]);
        break;
      case 'idref':
        out.element('idref', [['bean', value.bean]]);
        break;
      case 'bean':
        this.bean(value, scope);
        break;
      case 'list':
      case 'set':
      case 'array':
        out.element(
          value.kind,
          [
            ['value-type', value.valueType],
            ['merge', flag(value.merge)],
          ],
          () => {
            for (const item of value.items) this.value(item, scope, value.valueType);
          },
        );
        break;
      case 'map':
        this.map(value, scope);
        break;
      case 'props':
        out.element('props', [['merge', flag(value.merge)]], () => {
          for (const entry of value.entries) out.textElement('prop', [['key', entry.key]], entry.value);
        });
        break;
      case 'object': {
        const traits = { object: 'true' };
        const definition = { class: value.class, scope, traits, constructorArgs: [], properties: value.fields };
        this.bean({ definition }, scope);
        break;
      }
      case 'unexpanded':
        out.kept(value.element);
        break;
      default:
        value satisfies never;
    }
  }

  private map({ entries, keyType, valueType, merge }: MapValue, scope: string): void {
    const { out } = this;
    out.element(
      'map',
      [
        ['key-type', keyType],
        ['value-type', valueType],
        ['merge', flag(merge)],
      ],
      () => {
        for (const { key, value } of entries) {
          const shortKey = asAttribute(key, 'key', 'key-ref', keyType);
          const shortValue = asAttribute(value, 'value', 'value-ref', valueType);
          out.element(
            'entry',
            [shortKey, shortValue].filter((short) => short !== undefined),
            () => {
              if (!shortKey) out.element('key', [], () => this.value(key, scope, keyType));
              if (!shortValue) this.value(value, scope, valueType);
            },
          );
        }
      },
    );
  }
}

const flag = (set: boolean | undefined): string | undefined => (set ? 'true' : undefined);

/** The attributes of `<bean>` that say how it is made and wired, with their values where these are not the default. */
export function settings(definition: Definition): Attribute[] {
  return [
    ['abstract', flag(definition.abstract)],
    ['lazy-init', flag(definition.lazyInit)],
    ['autowire', definition.autowire],
    ['autowire-candidate', definition.autowireCandidate === false ? 'false' : undefined],
    ['primary', flag(definition.primary)],
    ['depends-on', definition.dependsOn?.join(',')],
    ['factory-bean', definition.factoryBean],
    ['factory-method', definition.factoryMethod],
    ['init-method', definition.initMethod],
    ['destroy-method', definition.destroyMethod],
  ];
}

function asAttribute(value: Value, text: string, ref: string, defaultType?: string): Attribute | undefined {
  if (value.kind === 'text' && value.type === defaultType && !value.text.includes('\n')) return [text, value.text];
  if (value.kind === 'ref' && !value.parent) return [ref, value.bean];
  return undefined;
}
