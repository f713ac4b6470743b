import type { Resource } from '../../classpath/types.js';
import { type Diagnostic, DumpError, decline, fail } from '../../util/diagnostic.js';
import { applySchemas, applyStatedDefaults } from '../../xml/defaults.js';
import { readDocument, type XmlDocument } from '../../xml/document.js';
import type { XmlElement } from '../../xml/element.js';
import { noHandler } from '../../xml/no-handler.js';
import { noSchema, unnamedSchema } from '../../xml/no-schema.js';
import { isBeansDtd, type Reach } from '../../xml/resolve.js';
import type { Schema, SchemaUse } from '../../xml/schemas.js';
import { validateDocument } from '../../xml/validate.js';
import type { HandlerTable } from './handler-table.js';
import { placeOf } from './rejection.js';
import { isStandard } from './run.js';
import { checkVocabulary } from './vocabulary.js';

export interface ContextFile {
  root: XmlElement;
  /** Resolves to the error that validation ends in, if any. The file is read on meanwhile. */
  verdict: Promise<unknown>;
}

/** Reads the files of one context, each only once, with their schemas' defaults and their handlers loaded. */
export class FileReader {
  private readonly files = new Map<string, ContextFile>();
  private readonly schemas = new Map<string, Schema>();

  constructor(
    private readonly reach: Reach,
    private readonly handlers: HandlerTable,
    /** `vocabulary` is for when Spring's schemas are not there to validate with. */
    private readonly check: 'schemas' | 'vocabulary' | 'nothing',
  ) {}

  async read(resource: Resource): Promise<ContextFile> {
    const file = this.files.get(resource.file) ?? (await this.readAnew(resource));
    this.files.set(resource.file, file);
    return file;
  }

  private async readAnew(resource: Resource): Promise<ContextFile> {
    const document = await readDocument(resource, this.reach);
    const { root, doctype } = document;
    const uses = await this.findSchemas(document);
    let verdict: Promise<unknown> = Promise.resolve();
    this.declineOddHints(document);
    if (doctype && !doctype.complete) this.requireDtd(document);
    if (this.check === 'schemas') verdict = this.validate(document, uses).catch((error: unknown) => error);
    const found = uses.filter((use) => use.schema);
    if (found.length > 0) applySchemas(root, new (await import('../../xml/grammar.js')).Grammar(found));
    if (this.check === 'vocabulary') checkVocabulary(root);
    await this.handlers.load(document.namespaces.keys());
    const stated = [...this.handlers.defaults].filter(
      ([namespace]) => document.namespaces.has(namespace) && !found.some((use) => use.namespace === namespace),
    );
    applyStatedDefaults(root, new Map(stated));
    return { root, verdict };
  }

  private async findSchemas(document: XmlDocument): Promise<SchemaUse[]> {
    const local = [...document.hints.values()].some(({ location }) => !/^https?:/.test(location));
    if (document.hints.size === 0 || !(this.reach.classpath || local)) return [];
    return (await import('../../xml/schemas.js')).findSchemas(document, this.reach, { cache: this.schemas });
  }

  /** Xerces knows a schema's location only from where the file gives it, and checks it as a URI. */
  private declineOddHints({ hints, namespaces }: XmlDocument): void {
    for (const [namespace, { element, location }] of hints) {
      const late = element.start > (namespaces.get(namespace)?.first ?? element).start;
      if (late || /%(?![\da-f]{2})/i.test(location)) {
        this.reach.decline?.(
          `the location of the schema for ${namespace} is ${late ? 'given late' : 'no URI'}`,
          element.location,
        );
      }
    }
  }

  private requireDtd({ doctype, doctypeLocation: location }: XmlDocument): void {
    if (this.check !== 'schemas' && isBeansDtd(doctype?.systemId ?? '')) return;
    fail('no-schema', `the DTD ${doctype?.systemId} is neither on the classpath nor in the project`, {
      location,
      remedy: 'Name https://www.springframework.org/dtd/spring-beans-2.0.dtd, or a copy of the DTD in the project.',
    });
  }

  private async validate(document: XmlDocument, uses: SchemaUse[]): Promise<void> {
    const has = (namespace: string): boolean => uses.some((use) => use.schema && use.namespace === namespace);
    for (const { namespace, schema, included, systemId, location } of uses) {
      if (!schema || included || schema.targetNamespace === namespace) continue;
      fail(
        'invalid-xml',
        `${systemId} is the schema of ${schema.targetNamespace || 'no namespace'}, not of ${namespace}`,
        {
          location,
          remedy: 'In xsi:schemaLocation, follow each namespace with the location of its own schema.',
        },
      );
    }
    const lenient = [...this.handlers.users.keys()].filter((each) => document.namespaces.has(each) && !has(each));
    const validity = await validateDocument(document, uses, lenient);
    if (validity.kind === 'unusable') {
      const missing = uses.find((use) => !use.schema && use.chain.length > 0);
      if (missing) throw new DumpError([noSchema(missing, this.reach.classpath)]);
      decline(`libxml2 cannot validate this file: ${validity.message}`, document.root.location);
    }
    if (validity.kind !== 'invalid') return;
    const [first] = validity.faults;
    if (first && !document.doctype && !has(first.element.namespace) && !lenient.includes(first.element.namespace)) {
      if (first.element.namespace !== '' || !first.element.parent)
        throw new DumpError([this.undeclared(first.element, uses)]);
    }
    const remedy =
      document.doctype && document.hints.size > 0
        ? 'Spring validates a file that has a DOCTYPE against that alone. Remove the DOCTYPE, or set validate to false.'
        : 'Correct the file, or set validate to false if the application reads it without validating.';
    throw new DumpError(
      validity.faults.slice(0, document.doctype ? 1 : 5).map(({ element, message }) => ({
        id: 'invalid-xml',
        severity: 'error',
        message,
        ...placeOf(element),
        remedy,
      })),
    );
  }

  /** Says why an element has no schema: its jar is absent, its location is unknown, or the file gives none. */
  private undeclared(element: XmlElement, uses: SchemaUse[]): Diagnostic {
    const { namespace, qualifiedName, location } = element;
    const handled = this.handlers.handled();
    if (!isStandard(element) && !handled.includes(namespace))
      return noHandler(namespace, qualifiedName, handled, location);
    const use = uses.find((each) => each.namespace === namespace);
    const { classpath } = this.reach;
    return use ? noSchema(use, classpath) : unnamedSchema(namespace, qualifiedName, classpath, location);
  }
}
