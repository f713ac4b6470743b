import { beansNamespace } from '../../model/tag-name.js';
import { decline, fail, messageOf } from '../../util/diagnostic.js';
import type { AttributeDefaults, Element } from '../../xml/element-api.js';
import type { Environment, HandlerTables, NamespaceHandler } from '../handler-api/types.js';
import { builtInHandlers } from '../handlers/built-in.js';
import type { SpringLine } from '../spring/lines.js';

/** A handler that the config names. */
export interface UserHandler {
  handler: NamespaceHandler;
  /** Its module or template, or for each element its template. */
  file: string | Record<string, string>;
}

export interface FoundHandler {
  /** Runs the handler's `init` the first time. */
  tables(): HandlerTables;
  /** For `Component.handler`. */
  nameFor(element: string): string;
}

const beansDefaults = { qualifier: { type: 'org.springframework.beans.factory.annotation.Qualifier' } };

/** Decides which handler takes each namespace in one context. */
export class HandlerTable {
  /** The attribute defaults that the loaded handlers state. */
  readonly defaults = new Map<string, AttributeDefaults>([[beansNamespace, beansDefaults]]);
  private readonly loaded = new Map<string, FoundHandler>();

  constructor(
    private readonly environment: Environment,
    readonly users: ReadonlyMap<string, UserHandler>,
    /** Without Spring on the classpath, the built-in handlers need no mapping. */
    private readonly springPresent: boolean,
  ) {
    for (const [namespace, user] of users) this.add(namespace, user);
  }

  /** Loads the built-in handlers of these namespaces, since `find` cannot wait. A user's handler may write any. */
  async load(namespaces: Iterable<string>): Promise<void> {
    for (const namespace of this.users.size > 0 ? builtInHandlers.keys() : namespaces) {
      const builtIn = builtInHandlers.get(namespace);
      if (!builtIn || this.loaded.has(namespace)) continue;
      if (builtIn.stockClass === (this.mapped(namespace) ?? (this.springPresent ? undefined : builtIn.stockClass))) {
        this.add(namespace, { handler: (await builtIn.load()).default, file: builtIn.stockClass });
      }
    }
  }

  /** The handler, or undefined if nothing handles the namespace. Declines if a Java class does. */
  find(namespace: string, element: Element): FoundHandler | undefined {
    const found = this.loaded.get(namespace);
    const mapped = found ? undefined : this.mapped(namespace);
    if (mapped) decline(`${namespace} is handled by the Java class ${mapped}`, element.location);
    return found;
  }

  /** The namespaces that something handles. */
  handled(): string[] {
    const builtIn = this.springPresent ? [] : builtInHandlers.keys();
    return [beansNamespace, ...this.users.keys(), ...builtIn, ...(this.environment.classpath?.handlers().keys() ?? [])];
  }

  private mapped(namespace: string): string | undefined {
    return this.environment.classpath?.handlers().get(namespace)?.value;
  }

  private add(namespace: string, { handler, file }: UserHandler): void {
    const defaults = defaultsOf({ handler, file }, this.environment.spring);
    if (defaults) this.defaults.set(namespace, defaults);
    let tables: HandlerTables | undefined;
    const initialise = (): HandlerTables => {
      const more = handler.init?.(this.environment);
      return {
        parsers: { ...handler.parsers, ...more?.parsers },
        decorators: { ...handler.decorators, ...more?.decorators },
        attributeDecorators: { ...handler.attributeDecorators, ...more?.attributeDecorators },
      };
    };
    this.loaded.set(namespace, {
      tables: () => (tables ??= initialise()),
      nameFor: (element) => (typeof file === 'string' ? file : (file[element] ?? file['*'] ?? namespace)),
    });
  }
}

function defaultsOf({ handler: { defaults }, file }: UserHandler, line: SpringLine): AttributeDefaults | undefined {
  try {
    return typeof defaults === 'function' ? defaults(line) : defaults;
  } catch (error) {
    return fail('bad-handler', `the handler's defaults failed: ${messageOf(error)}`, {
      location: { file: String(file) },
      remedy: 'Correct the module.',
    });
  }
}
