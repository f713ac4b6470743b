import { describeType } from '@spring-dump/core/compare';
import { writeBean } from '@spring-dump/core/dump';
import { displayPath, formatLocation, groupBy, type Location, printable } from '@spring-dump/core/util';
import { counted } from '../reports/wording.js';
import { indent, section, table } from './layout.js';
import { jarName } from './places.js';
import type {
  BeanExplanation,
  Explanation,
  HiddenBeans,
  Provenance,
  RegisteredDefinition,
  TagExplanation,
  TagTree,
} from './result.js';
import { conditionLines, sourceParagraphs, wiringParagraphs } from './wiring-text.js';

export function explanationText(explanation: Explanation, cwd: string): string {
  const paragraphs = new Wording(cwd).paragraphs(explanation).filter((lines) => lines.length > 0);
  return `${paragraphs.map((lines) => lines.map((line) => printable(line).trimEnd()).join('\n')).join('\n\n')}\n`;
}

class Wording {
  constructor(private readonly cwd: string) {}

  paragraphs(explanation: Explanation): string[][] {
    switch (explanation.kind) {
      case 'bean':
        return explanation.beans.flatMap((bean) => this.bean(bean));
      case 'conditions':
        return explanation.sources.flatMap(sourceParagraphs);
      case 'tag':
        return explanation.tags.flatMap((tag) => this.tag(tag));
      case 'overview':
        if (explanation.tags.length === 0) return [['No custom tags: every bean is written out.']];
        return [...groupBy(explanation.tags, ({ context }) => context)].map(([name, tags]) =>
          this.overview(name, tags),
        );
    }
  }

  private place(location: Location | undefined): string {
    return location ? formatLocation({ file: location.file, line: location.line }, this.cwd) : '';
  }

  private source({ tag, writtenTag = tag, addedBy, location }: Provenance): string {
    return `${addedBy ?? `<${writtenTag ?? 'bean'}>`} ${this.place(location)}`;
  }

  private route({ importedFrom, handler, jar }: Provenance): (string | undefined)[][] {
    return [
      ...importedFrom.map((location) => ['imported from', this.place(location)]),
      ['handler', handler && displayPath(handler, this.cwd)],
      ['jar', jar && jarName(jar, this.cwd)],
    ];
  }

  private bean(bean: BeanExplanation): string[][] {
    const { name, context, definition, merged, mergeFault, parents, referrers } = bean;
    const xml = (of: BeanExplanation['definition']): string[] => writeBean({ name, definition: of }).split('\n');
    const named = (other: { name: string; context: string }): string =>
      other.context === context ? other.name : `${other.name} (${other.context})`;
    const facts = table([
      ['context', context],
      ['role', bean.role],
      ['aliases', bean.aliases.join(', ') || undefined],
      ['from', this.source(bean)],
      ['auto-configuration', bean.autoConfiguration],
      ...this.route(bean),
      ['changed by', bean.changedBy?.join(', ')],
      ...parents.map((parent) => ['parent', `${named(parent)} ${this.place(parent.location)}`]),
    ]);
    return [
      section(name, facts),
      section('Definition', xml(definition)),
      section(
        mergeFault ? `Merged in part, since ${mergeFault}` : 'Merged with its parents',
        merged ? xml(merged) : [],
      ),
      section(
        'Overrode',
        table(bean.overrode.map((earlier) => [describeType(earlier.definition), this.source(earlier)])),
      ),
      section('Conditions', conditionLines(bean.conditions ?? [])),
      ...wiringParagraphs(bean),
      section('Received by', table((bean.receivers ?? []).map((one) => [named(one), one.point]))),
      referrers.length > 0
        ? section('Referred to by', table(referrers.map((one) => [named(one), one.path, this.place(one.location)])))
        : ['No definition refers to it by name.'],
    ];
  }

  private tag(tag: TagExplanation): string[][] {
    const within = tag.within.map((outer) => [
      'within',
      `<${outer.writtenTag ?? outer.tag}> ${this.place(outer.location)}`,
    ]);
    const [title = '', ...body] = this.tree(tag);
    return [section(title, table([['context', tag.context], ...within, ...this.route(tag)])), body];
  }

  private tree({ tag, writtenTag = tag, location, description, definitions, children }: TagTree): string[] {
    const body = [
      ...(description?.trim() ? [description.trim().replace(/\s+/g, ' ')] : []),
      ...definitions.flatMap((definition) => this.definition(definition)),
      ...children.flatMap((child) => this.tree(child)),
    ];
    return [
      `<${writtenTag}> ${this.place(location)}`,
      ...indent(body.length > 0 ? body : ['registers nothing itself']),
    ];
  }

  private definition({ name, type, role, overridden, innerBeans, references }: RegisteredDefinition): string[] {
    const remarks = [role !== 'application' && role, overridden && `overridden at ${this.place(overridden.location)}`];
    const note = remarks.filter(Boolean).join(', ');
    const isPlain = name.replace(/#\d+$/, '') === type;
    const rows = [
      ...innerBeans.map((inner) => `inner ${inner.path}: ${inner.type}`),
      ...references.map((one) => `ref   ${one.path}: ${one.name} ${this.place(one.location)}`),
    ];
    return [`bean ${name}${note && ` (${note})`}`, ...indent([...(isPlain ? [] : [`class ${type}`]), ...rows])];
  }

  private overview(context: string, tags: HiddenBeans[]): string[] {
    const counts = (beans: number, inner: number): string =>
      counted(beans, 'bean') + (inner > 0 ? `, ${counted(inner, 'inner bean')}` : '');
    const sum = (key: 'beans' | 'innerBeans'): number => tags.reduce((total, one) => total + one[key], 0);
    const rows = tags.map(({ tag, writtenTag = tag, addedBy, location, unexpanded, beans, innerBeans }) => [
      addedBy ?? `<${writtenTag}>`,
      this.place(location),
      unexpanded ? 'not expanded' : counts(beans, innerBeans),
    ]);
    return section(`${context}: ${counts(sum('beans'), sum('innerBeans'))} out of sight`, table(rows));
  }
}
