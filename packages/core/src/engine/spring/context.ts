import { before, byLine, since } from './lines.js';

/** Any of these on the classpath brings the CommonAnnotationBeanPostProcessor. */
export const commonAnnotations = byLine({
  '5.3': ['javax.annotation.Resource'],
  '6.2': ['jakarta.annotation.PostConstruct', 'javax.annotation.PostConstruct'],
  '7.0': ['jakarta.annotation.PostConstruct'],
});

export const entityManagerFactory = byLine({
  '5.3': 'javax.persistence.EntityManagerFactory',
  '6.2': 'jakarta.persistence.EntityManagerFactory',
});

/** The standard annotations that mark and name a component. */
export const jsrStereotypes = byLine({
  '5.3': ['javax.annotation.ManagedBean', 'javax.inject.Named'],
  '6.2': [
    'jakarta.annotation.ManagedBean',
    'javax.annotation.ManagedBean',
    'jakarta.inject.Named',
    'javax.inject.Named',
  ],
  '7.0': ['jakarta.inject.Named'],
});

/** The value of `@Component`, at any distance and through aliases, names a bean before anything else does. */
export const namesByComponentAlias = since('6.2');

/** A stereotype's `value` names the bean even if it is an alias for something else. */
export const namesByConventionDespiteAlias = before('7.0');

/** A scan passes over files with `$$` in their names. */
export const skipsGeneratedClasses = since('6.2');

/** The newest major version of class files that Spring reads and that our reader is tested with. */
export const newestClassVersion = byLine({ '5.3': 65, '6.2': 69 });

/** The MBean server of WebLogic or WebSphere is used where their classes are present. */
export const findsVendorMBeanServer = before('6.2');

/** A component index takes `shop.web` to cover `shop.website` too. */
export const indexMatchesByPrefix = before('7.0');

/** A component index answers for annotations of these packages, although they are not `@Indexed`. */
export const indexedPackages = byLine({ '5.3': ['javax.'], '6.2': ['jakarta.', 'javax.'], '7.0': ['jakarta.'] });
