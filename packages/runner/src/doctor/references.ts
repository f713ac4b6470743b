import type { Definition, Found, Merged } from '@spring-dump/core/model';
import { suggest } from '@spring-dump/core/util';
import { type Link, partsOf } from '../explain/parts.js';
import { firstFew, type Symptom } from './finding.js';
import { containerBeans, type LateBeans } from './late-beans.js';
import { laterNote, type Wired, type Wiring } from './wiring.js';

/** Checks the names in each bean that can be created. An abstract bean's count only where a child inherits them. */
export class ReferenceCheck {
  private readonly found = new Map<string, Symptom>();
  private readonly advice = new Map<string, string[]>();

  /** `late` has an entry for each context of the lineage. */
  constructor(
    private readonly wiring: Wiring,
    private readonly late: LateBeans[],
  ) {}

  run(): Symptom[] {
    for (const wired of this.wiring.beans.values()) {
      const self = { bean: wired.bean, depth: 0 };
      // DefaultListableBeanFactory merges every definition as it starts, even an abstract or lazy one.
      this.checkParents(wired.merged, wired.bean.definition, self, '', false);
      if (wired.merged.definition.abstract) continue;
      const mild = !this.wiring.eager.has(wired.bean);
      for (const { definition, path } of wired.innerBeans) {
        this.checkParents(this.wiring.mergeInner(definition), definition, self, `${path}.`, mild);
      }
      for (const link of wired.links) if (link.via !== 'parent') this.checkLink(link, wired, mild);
    }
    return [...this.found.values()];
  }

  private checkParents({ fault }: Merged, definition: Definition, self: Found, at: string, mild: boolean): void {
    if (!fault) return;
    // A parent of this context answers for itself, and one of a parent context is checked there.
    if (fault.kind !== 'parent-cycle' && fault.child) return;
    if (fault.kind === 'missing-parent') {
      this.missing({ name: fault.name, via: 'parent', path: `${at}parent` }, self, mild);
    } else if (fault.kind === 'mismatch') {
      this.add(self, mild, {
        id: 'bad-parent',
        message: `${at}${fault.path} of '${self.bean.name}' has merge="true", but '${definition.parent}' has another kind of value there`,
        remedy: 'Use the same kind of collection in both, or take merge="true" off.',
      });
    } else {
      const message = `the parents of '${self.bean.name}' lead round in a circle`;
      this.add(self, mild, { id: 'bad-parent', message, remedy: 'Take "parent" off one of them.' });
    }
  }

  private checkLink(link: Link, wired: Wired, lazy: boolean): void {
    const target = this.wiring.find(link);
    if (target && (!target.bean.definition.abstract || link.via === 'idref')) return;
    const self = { bean: wired.bean, depth: 0 };
    const declares = ({ bean }: Found): boolean =>
      partsOf(bean.definition).links.some((one) => one.holder === link.holder);
    const owner = wired.merged.parents.find(declares) ?? self;
    const mild = lazy || link.via === 'lookup' || link.via === 'replacer';
    if (!target) this.missing(link, owner, mild);
    else {
      this.add(owner, mild, {
        id: 'abstract-reference',
        message: `${link.path} of '${owner.bean.name}' names '${link.name}', which is abstract`,
        remedy: 'Name one of its children, or take abstract="true" off.',
      });
    }
  }

  private missing({ name, via, path }: Pick<Link, 'name' | 'via' | 'path'>, owner: Found, mild: boolean): void {
    const from = via === 'parent-context' ? 1 : 0;
    const lineage = this.wiring.lineage.slice(from);
    const late = this.late.slice(from);
    const names = [name];
    for (const index of lineage) names.push(index.canonical(names.at(-1) as string));
    const appears = (one: string): boolean =>
      this.wiring.isDynamic(one) ||
      (via !== 'parent' && containerBeans.has(one)) ||
      late.some((context) => context.names.has(one.replace(/^scopedTarget\./, ''))) ||
      // Spring Batch's scopes put a proxy in front of their beans as the context starts.
      (one.startsWith('scopedTarget.') && Boolean(this.wiring.find({ name: one.slice('scopedTarget.'.length), via })));
    if (names.some(appears)) return;
    const sources = [...new Set(late.flatMap((context) => context.sources))];
    const last = (names.at(-1) as string).replace(/^&+/, '');
    const alias = last === name.replace(/^&+/, '') ? '' : `, an alias of '${last}'`;
    const subject = `${path} of '${owner.bean.name}' names '${name}'${alias}`;
    const near = this.near(last, from);
    const meant = near.length > 0 ? `Did you mean ${near.map((one) => `'${one}'`).join(' or ')}?` : undefined;
    if (sources.length > 0) {
      this.add(owner, false, {
        id: 'unconfirmed-bean',
        message: `${subject}, which is no bean so far`,
        notes: [`it may be added by ${firstFew(sources)}`],
        remedy: meant ?? 'With the whole classpath and Java, doctor runs that code and tells.',
      });
      return;
    }
    if (/channel/i.test(path) && this.mayGainChannels()) {
      const notes = ['an annotated endpoint or an IntegrationFlow may create the channel as the context starts'];
      const symptom = {
        id: 'missing-bean',
        message: `${subject}, which is no bean so far`,
        notes,
        mild: true,
      } as const;
      this.found.set(symptom.message, { ...symptom, ...this.wiring.about(owner), remedy: meant ?? 'Define it.' });
      return;
    }
    const orphan = this.wiring.lineage.length === 1;
    this.add(owner, mild, {
      id: 'missing-bean',
      message: `${subject}, which is no bean${from ? ' of a parent context' : ''}`,
      remedy:
        meant ??
        `Define it, or import its file.${orphan ? ' If a parent context has it, give this one a "parent" in the config.' : ''}`,
    });
  }

  /** Spring Integration, beside classes that may have its annotations or make its flows. */
  private mayGainChannels(): boolean {
    const beans = this.wiring.lineage.flatMap(({ model }) => model.beans);
    return (
      beans.some(({ definition }) =>
        /^org\.springframework\.integration\..*(Annotation|Flow)\w*Processor$/.test(definition.class ?? ''),
      ) && beans.some(({ origin }) => origin.tag === 'context:component-scan' || origin.addedBy?.startsWith('@'))
    );
  }

  private near(name: string, from: number): string[] {
    const key = `${from} ${name}`;
    const known = (): string[] => [
      ...this.wiring.lineage
        .slice(from)
        .flatMap(({ byName, model }) => [...byName.keys(), ...model.aliases.map(({ alias }) => alias)]),
      ...this.late.slice(from).flatMap(({ names }) => [...names]),
    ];
    const near = this.advice.get(key) ?? suggest(name, new Set(known().filter((one) => one !== name)), 2);
    this.advice.set(key, near);
    return near;
  }

  /** Several children may inherit one fault. It is mild only if it is so for all. */
  private add(owner: Found, mild: boolean, symptom: Symptom): void {
    if (this.found.has(symptom.message) && mild) return;
    const notes = [...(symptom.notes ?? []), ...(mild ? [laterNote] : [])];
    this.found.set(symptom.message, { ...symptom, ...this.wiring.about(owner), notes, mild });
  }
}
