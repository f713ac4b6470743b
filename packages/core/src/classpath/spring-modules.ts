import type { OpenedRoot } from './archive-roots.js';
import type { Resource, SpringCopy } from './types.js';

/** A class that each module has always had, below `org/springframework`. */
const markers = {
  'spring-core': 'core/SpringVersion',
  'spring-beans': 'beans/factory/BeanFactory',
  'spring-aop': 'aop/Advisor',
  'spring-aspects': 'beans/factory/aspectj/AnnotationBeanConfigurerAspect',
  'spring-context': 'context/ApplicationContext',
  'spring-context-support': 'mail/MailSender',
  'spring-expression': 'expression/Expression',
  'spring-jdbc': 'jdbc/core/JdbcTemplate',
  'spring-jms': 'jms/core/JmsTemplate',
  'spring-messaging': 'messaging/Message',
  'spring-orm': 'orm/jpa/JpaTransactionManager',
  'spring-oxm': 'oxm/Marshaller',
  'spring-tx': 'transaction/TransactionDefinition',
  'spring-web': 'web/context/WebApplicationContext',
  'spring-webmvc': 'web/servlet/DispatcherServlet',
  'spring-websocket': 'web/socket/WebSocketHandler',
};

/**
 * A module is the first root that has its classes, whatever the file is called. Its version is known only if that
 * root's manifest is the module's own, which in a shaded jar it is not.
 */
export function springModules(roots: OpenedRoot[]): Map<string, string | undefined> {
  const modules = new Map<string, string | undefined>();
  for (const [module, marker] of Object.entries(markers)) {
    const holder = roots.find(({ root }) => root.find(`org/springframework/${marker}.class`));
    if (!holder) continue;
    const own = holder.manifest?.get('implementation-title') === module;
    modules.set(module, own ? holder.manifest?.get('implementation-version') : undefined);
  }
  return modules;
}

/** Spring 2 came as one jar, and up to 3.1 the manifests name packages in place of modules. */
const springTitle = /^(Spring Framework|org\.springframework\.[\w.]+)$/;

export function springCopies(roots: OpenedRoot[]): SpringCopy[] {
  return roots.flatMap(({ root, manifest }) => {
    const title = manifest?.get('implementation-title') ?? '';
    const own = Object.hasOwn(markers, title) || springTitle.test(title);
    const version = own ? manifest?.get('implementation-version') : undefined;
    return Object.entries(markers)
      .filter(([, marker]) => root.find(`org/springframework/${marker}.class`))
      .map(([module]) => ({ module, root, version }));
  });
}

/** Spring's other projects have thousands of classes, which need no look-up since their packages are their own. */
const frameworkClass =
  /^org\/springframework\/(aop|beans|cache|context|core|ejb|http|jdbc|jms|oxm|scheduling|transaction|util|web)\/.*\.class$/;

/** A class of the project's, or of another library, that hides one of a Spring module's. */
export function springPatch(roots: OpenedRoot[]): Resource | undefined {
  const modules = roots.flatMap(({ root, manifest }, index) =>
    Object.hasOwn(markers, manifest?.get('implementation-title') ?? '') ? [{ root, index }] : [],
  );
  for (const [index, { root }] of roots.slice(0, modules.at(-1)?.index ?? 0).entries()) {
    if (modules.some((module) => module.root === root)) continue;
    for (const name of root.list('org/springframework/')) {
      const hidden = frameworkClass.test(name) ? modules.find((module) => module.root.find(name)) : undefined;
      if (hidden && hidden.index > index) return root.find(name);
    }
  }
  return undefined;
}
