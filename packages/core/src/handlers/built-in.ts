import type { NamespaceHandler } from '../handler-api/types.js';

export interface BuiltInHandler {
  /** The class that Spring's own `spring.handlers` names. Any other mapping is left to the JVM engine. */
  stockClass: string;
  load(): Promise<{ default: NamespaceHandler }>;
}

const entry = (name: string, stockClass: string, load: BuiltInHandler['load']): [string, BuiltInHandler] => [
  `http://www.springframework.org/schema/${name}`,
  { stockClass: `org.springframework.${stockClass}`, load },
];

/** The namespaces that the TypeScript engine implements, by URI. A module is loaded when a file uses its namespace. */
export const builtInHandlers: ReadonlyMap<string, BuiltInHandler> = new Map([
  entry('c', 'beans.factory.xml.SimpleConstructorNamespaceHandler', () => import('./c.js')),
  entry('p', 'beans.factory.xml.SimplePropertyNamespaceHandler', () => import('./p.js')),
  entry('util', 'beans.factory.xml.UtilNamespaceHandler', () => import('./util.js')),
]);
