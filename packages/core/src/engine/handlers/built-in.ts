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
  entry('aop', 'aop.config.AopNamespaceHandler', () => import('./aop.js')),
  entry('c', 'beans.factory.xml.SimpleConstructorNamespaceHandler', () => import('./c.js')),
  entry('cache', 'cache.config.CacheNamespaceHandler', () => import('./cache.js')),
  entry('context', 'context.config.ContextNamespaceHandler', () => import('./context.js')),
  entry('jdbc', 'jdbc.config.JdbcNamespaceHandler', () => import('./jdbc.js')),
  entry('jee', 'ejb.config.JeeNamespaceHandler', () => import('./jee.js')),
  entry('jms', 'jms.config.JmsNamespaceHandler', () => import('./jms.js')),
  entry('mvc', 'web.servlet.config.MvcNamespaceHandler', () => import('./mvc.js')),
  entry('oxm', 'oxm.config.OxmNamespaceHandler', () => import('./oxm.js')),
  entry('p', 'beans.factory.xml.SimplePropertyNamespaceHandler', () => import('./p.js')),
  entry('task', 'scheduling.config.TaskNamespaceHandler', () => import('./task.js')),
  entry('tx', 'transaction.config.TxNamespaceHandler', () => import('./tx.js')),
  entry('util', 'beans.factory.xml.UtilNamespaceHandler', () => import('./util.js')),
]);
