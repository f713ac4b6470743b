import { isColour } from '../graph/graph.js';
import { type Content, type Html, html, joined } from '../markup/html.js';
import { isInfrastructure, shownAs, shownClass, statusOf } from '../model/links.js';
import type { DocBean, DocContext, DocFile, DocTag, Site, Status } from '../model/types.js';
import { counted, shortName, simpleClass } from '../model/words.js';

/** A page that is being written: makes the links that lead away from it. */
export class Page {
  private readonly folders: string[];

  constructor(
    readonly site: Site,
    readonly path: string,
    readonly context?: DocContext,
  ) {
    this.folders = path.split('/').slice(0, -1);
  }

  href = (target: string): string => {
    const steps = target.split('/');
    let shared = 0;
    while (shared < this.folders.length && shared < steps.length - 1 && this.folders[shared] === steps[shared])
      shared++;
    return '../'.repeat(this.folders.length - shared) + steps.slice(shared).join('/');
  };

  bean(bean: DocBean, text = bean.name): Html {
    const gone = bean.status === 'removed' ? ' gone' : '';
    return html`<a class="bean${gone}" href="${this.href(shownAs(bean).page)}">${dimPackage(text)}</a>`;
  }

  /** A link with the bean's colour and its badges, for lists. */
  entry(bean: DocBean): Html {
    return html`${swatch(bean.colour)}${this.bean(bean)}${badges(bean)}`;
  }

  /** A link to a bean, with the file that defines it. */
  reference(bean: DocBean, text = bean.name): Html {
    return html`${this.bean(bean, text)}${this.place(bean) && html` <span class="place">in ${this.place(bean)}</span>`}`;
  }

  place({ tag, context }: DocBean): Html | undefined {
    const other = context !== this.context && this.site.contexts.length > 1 && this.contextLink(context);
    const parts = [other, tag && this.tag(tag)].filter(Boolean);
    return parts.length > 0 ? joined(parts, ': ') : undefined;
  }

  file(file: DocFile): Html {
    return html`<a href="${this.href(file.page)}">${file.label}</a>`;
  }

  tag({ file, line }: DocTag, text = file.label): Html {
    return html`<a href="${this.href(file.page)}${line !== undefined && `#L${line}`}">${text}</a>`;
  }

  contextLink({ page, name }: DocContext): Html {
    return html`<a href="${this.href(page)}">${name}</a>`;
  }

  /** A class, linked to its Javadoc where that is known. */
  className(name: string | undefined): Content {
    if (name === undefined) return undefined;
    const address = this.site.javadoc.get(name);
    if (!address) return html`<code class="class">${dimPackage(name)}</code>`;
    const href = /^([a-z]+:|\/)/i.test(address) ? address : '../'.repeat(this.folders.length) + address;
    return html`<code class="class"><a href="${href}" title="Javadoc" rel="noreferrer">${dimPackage(name)}</a></code>`;
  }

  /** What a bean is, in a few words: its class, or else what makes it. */
  type(bean: DocBean): Content {
    const { factoryBean, factoryMethod } = bean.definition;
    const maker = this.className(shownClass(bean)) ?? (factoryBean && html`<code>${factoryBean}</code>`);
    return [maker, factoryMethod && !bean.target && html`<code>.${factoryMethod}()</code>`];
  }

  /** The way back to the overview. */
  trail(...steps: Content[]): Html {
    const context = this.context && this.site.contexts.length > 1 && this.path !== this.context.page;
    const all = [
      html`<a href="${this.href('index.html')}">Overview</a>`,
      context && this.context && this.contextLink(this.context),
      ...steps,
    ];
    return html`<nav class="trail" aria-label="Breadcrumb">${joined(all.filter(Boolean), html` <span>/</span> `)}</nav>`;
  }
}

/** Lets the last part of a qualified name stand out, and a long one break after its dots. */
export function dimPackage(name: string): Html {
  const short =
    name.endsWith(shortName(name, Infinity)) && shortName(name, Infinity) !== name
      ? shortName(name, Infinity)
      : simpleClass(name);
  if (short === name) return html`${name}`;
  const steps = name.slice(0, -short.length).split(/(?<=\.)/);
  return html`<span class="package">${steps.map((step) => html`${step}<wbr>`)}</span>${short}`;
}

export const swatch = (colour: string | undefined): Content =>
  colour && isColour(colour) && html`<span class="swatch" style="background:${colour}"></span>`;

export const statusBadge = (status: Status | undefined): Content =>
  status && html` <span class="badge ${status}">${status}</span>`;

export function badges(bean: DocBean): Html {
  const { abstract, scope, lazyInit, primary } = bean.definition;
  const words = [
    bean.target && 'proxied',
    abstract && 'abstract',
    scope !== 'singleton' && scope,
    lazyInit && 'lazy',
    primary && 'primary',
    bean.role !== 'application' && bean.role,
  ];
  return html`${statusBadge(statusOf(bean))}${words.map((word) => word && html` <span class="badge">${word}</span>`)}`;
}

/** Infrastructure is hidden until it is asked for, unless it changed. */
export const isHidden = (bean: DocBean): boolean => isInfrastructure(bean) && !statusOf(bean);

export const hiddenClass = (bean: DocBean): Content => isHidden(bean) && html` class="infra"`;

/** Stands in for the hidden ones among `beans`, and shows them when it is pressed. */
export function showHidden(beans: DocBean[]): Content {
  const count = new Set(beans.filter(isHidden)).size;
  return (
    count > 0 &&
    html`<button type="button" class="show-infra no-infra">Show ${counted(count, 'infrastructure bean')}</button>`
  );
}

/** Headings and values, without the rows that have no value. */
export function facts(rows: [heading: Content, value: Content][]): Content {
  const filled = rows.filter(([, value]) => value !== undefined && value !== false && value !== '');
  return (
    filled.length > 0 &&
    html`<dl class="facts">${filled.map(([heading, value]) => html`<dt>${heading}</dt><dd>${value}</dd>`)}</dl>`
  );
}

export const section = (id: string, heading: Content, body: Content): Content =>
  body && html`\n<section id="${id}"><h2>${heading}</h2>\n${body}</section>`;

export const list = (items: Content[]): Content => items.length > 0 && joined(items);
