import type { Change } from '@spring-dump/core/compare';
import type { Definition, Model, Reference, Role, Wiring } from '@spring-dump/core/model';

/** What is documented. Masks and exclusions have been applied. Each `page` is a path from the site's folder. */
export interface Site {
  title: string;
  /** Parents come before their children. */
  contexts: DocContext[];
  /** The git ref that changes are counted from. */
  since?: string;
  /** The address of each class's Javadoc, absolute or from the site's folder. */
  javadoc: Map<string, string>;
  /** What each colour stands for. */
  legend: { label: string; colour: string }[];
}

export type Status = 'added' | 'removed' | 'changed';

export interface DocContext {
  name: string;
  page: string;
  /** The folder of its files' and beans' pages. */
  folder: string;
  parent?: DocContext;
  profiles: string[];
  model: Model;
  files: DocFile[];
  /** By name. With `since`, the removed ones too. */
  beans: DocBean[];
  /** The changes that belong to no bean, such as those to tags that are kept as written. */
  changes: Change[];
  status?: Status;
  /** The bean that a name or alias stands for, here or in a parent context. */
  resolve(name: string): DocBean | 'left-out' | undefined;
}

export interface DocFile {
  /** The path from the project's folder. */
  name: string;
  /** As much of the path's end as tells it from the context's other files. */
  label: string;
  page: string;
  context: DocContext;
  imports: DocFile[];
  /** The top-level tags that were read, by line. */
  tags: DocTag[];
}

export interface DocTag {
  /** Such as `bean` or `tx:advice`. */
  name: string;
  file: DocFile;
  line?: number;
  source: SourceElement;
  beans: DocBean[];
  /** The beans that this tag defined and a later one defined again. */
  overridden: DocBean[];
  /** No handler expanded it. */
  kept: boolean;
}

/** An element as its file has it, without comments, masked values and the children whose beans are left out. */
export interface SourceElement {
  name: string;
  attributes: [name: string, value: string][];
  children: (SourceElement | string)[];
}

export interface DocBean {
  name: string;
  page: string;
  context: DocContext;
  definition: Definition;
  /** Its own class, or the one that it inherits. */
  class?: string;
  role: Role;
  aliases: string[];
  description?: string;
  /** The top-level tag that made it. */
  tag?: DocTag;
  line?: number;
  /** The custom tag that made it, such as `aop:config`. */
  madeBy?: string;
  /** That tag as its file spells it. */
  writtenTag?: string;
  addedBy?: string;
  changedBy?: string[];
  /** The Spring Boot auto-configuration that led to it. */
  autoConfiguration?: string;
  /** What it receives, and its advice, at the wired stage. */
  wiring?: Wiring;
  /** Earlier definitions of its name, oldest first. */
  overrode: { definition: Definition; tag?: DocTag }[];
  links: Link[];
  referrers: Link[];
  /** Further lines for its page, by heading. */
  notes: Record<string, string>;
  /** A CSS colour. */
  colour?: string;
  /** For a merged proxy: what it stands for. An inner bean has only a class. */
  target?: { bean?: DocBean; class?: string };
  /** For a proxy's target: the proxy that stands for it in lists and graphs. */
  mergedInto?: DocBean;
  status?: Status;
  changes: Change[];
}

export interface Link {
  from: DocBean;
  to: DocBean;
  via: Reference['via'];
  /** The property, argument or attribute that holds the reference, or the injection point. */
  label: string;
  /** It was there at `since`, and is gone. */
  removed?: boolean;
}

export interface OutputFile {
  /** From the site's folder, with forward slashes. */
  path: string;
  content: string | Uint8Array;
  /** Makes `content` the HTML body of a page, which a built-in compiler puts in the site's frame. */
  title?: string;
  /** What a search finds this file by. */
  search?: SearchEntry[];
}

export interface SearchEntry {
  name: string;
  aliases?: string[];
  class?: string;
  /** Where it is, such as its file. */
  place?: string;
  values?: string[];
  infrastructure?: boolean;
  status?: Status;
}

/** Annotates the model in place. */
export type Decorator = (site: Site) => void | Promise<void>;

/** Makes files from the model. */
export type Transformer = (site: Site) => Iterable<OutputFile> | Promise<Iterable<OutputFile>>;

/** Makes files from all the files so far. One with an earlier file's path takes its place. */
export type Compiler = (files: readonly OutputFile[], site: Site) => OutputFile[] | Promise<OutputFile[]>;

export type Progress = (text: string) => void;
