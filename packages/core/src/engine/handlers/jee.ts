import { type Attribute, defineHandler, type Fill, type Parser, ref, simpleBean } from '../handler-api/index.js';
import { hasEjbProxies } from '../spring/jee.js';

const jndiObject = 'org.springframework.jndi.JndiObjectFactoryBean';

const locatingDefaults = { 'resource-ref': 'true', 'expose-access-context': 'false', 'lazy-init': 'default' };
const ejbDefaults = { ...locatingDefaults, 'lookup-home-on-startup': 'true', 'cache-home': 'true' };

/** The attributes for which JndiObjectFactoryBean has a setter. */
const writable =
  /^(bean-(class-loader|factory)|cache|default-object|expected-type|expose-access-context|jndi-(environment|name|template)|lookup-on-startup|proxy-interfaces?|resource-ref)$/;

export default defineHandler({
  init({ spring }) {
    const sessionBean = (className: string) =>
      hasEjbProxies(spring)
        ? locating(`org.springframework.ejb.access.${className}StatelessSessionProxyFactoryBean`, () => true)
        : locating(jndiObject, ({ name }) => writable.test(name));
    return { parsers: { 'local-slsb': sessionBean('Local'), 'remote-slsb': sessionBean('SimpleRemote') } };
  },
  parsers: {
    'jndi-lookup': locating(
      jndiObject,
      ({ name }) => name !== 'default-value' && name !== 'default-ref',
      (built, element, context) => {
        const [value, reference] = [element.attribute('default-value'), element.attribute('default-ref')];
        if (value && reference) context.error("'default-value' and 'default-ref' exclude each other");
        built.property('defaultObject', value || ref(reference || undefined));
      },
    ),
  },
  defaults: {
    'jndi-lookup': { ...locatingDefaults, cache: 'true', 'lookup-on-startup': 'true' },
    'local-slsb': ejbDefaults,
    'remote-slsb': { ...ejbDefaults, 'refresh-home-on-connect-failure': 'false', 'cache-session-bean': 'false' },
  },
});

function locating(className: string, eligible: (attribute: Attribute) => boolean, more?: Fill): Parser {
  return simpleBean(className, {
    eligible: (attribute) => !['environment-ref', 'lazy-init'].includes(attribute.name) && eligible(attribute),
    fill(built, element, context) {
      const environment = element.child('environment')?.text ?? ref(element.attribute('environment-ref') || undefined);
      const lazy = element.optional('lazy-init') ?? 'default';
      built.property('jndiEnvironment', environment);
      if (lazy !== 'default') built.with({ lazyInit: lazy === 'true' });
      more?.(built, element, context);
    },
  });
}
