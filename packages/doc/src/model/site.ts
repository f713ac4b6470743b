import { type Bean, BeanIndex } from '@spring-dump/core/model';
import { groupBy, sortedBy } from '@spring-dump/core/util';
import { SourceTags } from '@spring-dump/core/xml';
import { addFiles } from './files.js';
import type { ContextInput, SiteInput } from './input.js';
import { addLink, dependenciesOf } from './links.js';
import { pageNames } from './page-names.js';
import type { DocBean, DocContext, Site } from './types.js';

/** Joins expanded contexts and their source files into the model that decorators and transformers work on. */
export async function siteOf({ title, contexts: inputs, reach }: SiteInput): Promise<Site> {
  const sources = new SourceTags(reach);
  const folderOf = pageNames(inputs.map(({ name }) => name));
  const contexts: DocContext[] = [];
  for (const input of inputs) {
    const folder = `contexts/${folderOf(input.name)}`;
    const parent = contexts.find(({ name }) => name === input.parent);
    const context = contextOf(input, {
      folder,
      page: inputs.length === 1 ? 'index.html' : `${folder}/index.html`,
      parent,
    });
    for (const { file } of input.unfilteredModel.loads) await sources.read(file);
    addFiles(context, input, sources, reach.root);
    contexts.push(context);
  }
  for (const from of contexts.flatMap(({ beans }) => beans)) {
    for (const { name, via, label } of dependenciesOf(from.definition, from.wiring)) {
      const to = targetOf(from, name, via);
      if (typeof to === 'object') addLink({ from, to, via, label });
    }
  }
  return { title, contexts, javadoc: new Map(), legend: [] };
}

/** What a name in a bean's definition stands for. */
export function targetOf(from: DocBean, name: string, via: string): ReturnType<DocContext['resolve']> {
  // AbstractBeanFactory looks for a parent bean of the bean's own name in the parent context.
  const skips = via === 'parent-context' || (via === 'parent' && from.context.resolve(name) === from);
  return (skips ? from.context.parent : from.context)?.resolve(name);
}

function contextOf(input: ContextInput, place: Pick<DocContext, 'folder' | 'page' | 'parent'>): DocContext {
  const { name, profiles = [], model, unfilteredModel } = input;
  const index = new BeanIndex(unfilteredModel);
  const byName = new Map<string, DocBean>();
  const context: DocContext = {
    name,
    ...place,
    profiles,
    model,
    files: [],
    beans: [],
    changes: [],
    resolve(given) {
      const canonical = index.canonical(given);
      return byName.get(canonical) ?? (index.byName.has(canonical) ? 'left-out' : place.parent?.resolve(canonical));
    },
  };
  const pageOf = pageNames(model.beans.map((bean) => bean.name));
  const aliases = groupBy(model.aliases, (alias) => index.canonical(alias.name));
  for (const bean of sortedBy(model.beans, (one) => one.name.toLowerCase())) {
    const made = beanOf(bean, context, pageOf(bean.name));
    const inheritsFrom = (index.parentsOf(bean.definition).at(-1) ?? bean).definition.parent;
    const outer = inheritsFrom === undefined ? undefined : place.parent?.resolve(inheritsFrom);
    made.class = index.classOf(bean.definition) ?? (typeof outer === 'object' ? outer.class : undefined);
    made.aliases = (aliases.get(bean.name) ?? []).map(({ alias }) => alias);
    byName.set(bean.name, made);
    context.beans.push(made);
  }
  return context;
}

export function beanOf(bean: Bean, context: DocContext, pageName: string): DocBean {
  const { name, definition, origin, injections, advice, advicePartial } = bean;
  return {
    name,
    page: `${context.folder}/beans/${pageName}.html`,
    context,
    definition,
    class: definition.class,
    role: definition.role ?? 'application',
    aliases: [],
    description: definition.description,
    madeBy: origin.tag,
    addedBy: origin.addedBy,
    changedBy: origin.changedBy,
    autoConfiguration: origin.autoConfiguration,
    wiring: { injections, advice, advicePartial },
    overrode: [],
    links: [],
    referrers: [],
    notes: {},
    changes: [],
  };
}
