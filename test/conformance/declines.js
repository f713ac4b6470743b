import { namespaces, schemaBase } from './schemas.js';

const implemented = [...namespaces, 'p', 'c'].map((name) => schemaBase + name);

/**
 * Why the TypeScript engine may leave a case to the JVM engine, or undefined if it may not. `covered` says whether the
 * classpath holds just a Spring for which that engine must answer. `declinable` is a fixture's own word on it: a
 * fixture that is declined tests nothing in that engine, so it has to say that it means to be.
 */
export function declineReason({ id, message }, covered, declinable) {
  if (id === 'unvouched-spring') return covered ? undefined : 'version';
  if (declinable !== undefined) return declinable ? 'code to run' : undefined;
  const [, namespace] = /^(\S+) is handled by the Java class/.exec(message) ?? [];
  if (namespace) {
    if (implemented.includes(namespace)) return undefined;
    return ['lang', 'websocket'].find((name) => namespace === schemaBase + name) ?? 'third party';
  }
  return /needs code to run|only a JVM knows the character set/.test(message) ? 'code to run' : undefined;
}
