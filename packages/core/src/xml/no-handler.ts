import type { Diagnostic } from '../util/diagnostic.js';
import type { Location } from '../util/location.js';
import { suggest } from '../util/suggest.js';

const springSchemas = 'http://www.springframework.org/schema/';

const frameworkModules = {
  beans: ['beans', 'c', 'p', 'util'],
  aop: ['aop'],
  context: ['cache', 'context', 'jee', 'lang', 'task'],
  jdbc: ['jdbc'],
  jms: ['jms'],
  oxm: ['oxm'],
  tx: ['tx'],
  webmvc: ['mvc'],
  websocket: ['websocket'],
};

const artifacts = new Map<string, string>([
  ...Object.entries(frameworkModules).flatMap(([module, names]) =>
    names.map((name): [string, string] => [springSchemas + name, `org.springframework:spring-${module}`]),
  ),
  ...Object.entries({
    batch: 'batch:spring-batch-core',
    'batch-integration': 'batch:spring-batch-integration',
    'data/jpa': 'data:spring-data-jpa',
    'data/mongo': 'data:spring-data-mongodb',
    'data/repository': 'data:spring-data-commons',
    integration: 'integration:spring-integration-core',
    ldap: 'ldap:spring-ldap-core',
    rabbit: 'amqp:spring-rabbit',
    redis: 'data:spring-data-redis',
    security: 'security:spring-security-config',
    'web-services': 'ws:spring-ws-core',
    'webflow-config': 'webflow:spring-webflow',
  }).map(([name, artifact]): [string, string] => [springSchemas + name, `org.springframework.${artifact}`]),
  ['http://mybatis.org/schema/mybatis-spring', 'org.mybatis:mybatis-spring'],
  ['http://camel.apache.org/schema/spring', 'org.apache.camel:camel-spring-xml'],
  ['http://cxf.apache.org/core', 'org.apache.cxf:cxf-core'],
  ['http://cxf.apache.org/jaxrs', 'org.apache.cxf:cxf-rt-frontend-jaxrs'],
  ['http://cxf.apache.org/jaxws', 'org.apache.cxf:cxf-rt-frontend-jaxws'],
  ['http://activemq.apache.org/schema/core', 'org.apache.activemq:activemq-spring'],
]);

/** The Maven artifact that holds a well-known namespace's handler and schema. */
export function artifactFor(namespace: string): string | undefined {
  const adapter = /^http:\/\/www\.springframework\.org\/schema\/integration\/([a-z]+)$/.exec(namespace)?.[1];
  return adapter ? `org.springframework.integration:spring-integration-${adapter}` : artifacts.get(namespace);
}

/** The URIs that a user may have meant. Two that share a long start are alike only if the rest is alike too. */
export function similarUris(uri: string, known: Iterable<string>): string[] {
  const bare = (text: string): string => text.trim().replace(/^https?:\/\/(www\.)?|\/+$/g, '');
  const last = (text: string): string => bare(text).replace(/^.*[/:]/, '');
  const candidates = [...new Set(known)].filter((candidate) => candidate !== uri);
  const same = candidates.filter((candidate) => bare(candidate).toLowerCase() === bare(uri).toLowerCase());
  if (same.length > 0) return same;
  return suggest(uri, candidates, candidates.length)
    .filter((candidate) => suggest(last(uri), [last(candidate)]).length > 0)
    .slice(0, 3);
}

/** The URIs with the same last step, as a library's has when it moves to another domain. */
export function namesakes(uri: string, known: Iterable<string>): string[] {
  const last = (text: string): string => text.replace(/\/+$/, '').replace(/^.*[/:]/, '');
  return [...known].filter((candidate) => candidate !== uri && last(candidate) === last(uri)).slice(0, 3);
}

/** Says that nothing handles a tag, which is given as written. `handled` holds the namespaces that do have a handler. */
export function noHandler(namespace: string, tag: string, handled: Iterable<string>, location?: Location): Diagnostic {
  const artifact = artifactFor(namespace);
  const known = [...handled];
  const similar = artifact ? [] : similarUris(namespace, [...known, ...artifacts.keys()]);
  const moved = namesakes(namespace, known);
  let remedy = `Add the jar whose META-INF/spring.handlers maps ${namespace}, or name a handler in the config's handlers.`;
  if (artifact) remedy = `Add ${artifact} to the project's dependencies.`;
  else if (similar.length > 0) remedy = `Its namespace is ${namespace}. Did you mean ${similar.join(' or ')}?`;
  else if (moved.length > 0) remedy = `Did you mean ${moved.join(' or ')}? If not, ${remedy.replace('Add', 'add')}`;
  return {
    id: 'no-handler',
    severity: 'error',
    message: `nothing on the classpath handles <${tag}>`,
    location,
    remedy,
  };
}
