import {
  array,
  type BeanBuilder,
  beanParser,
  commaList,
  defineHandler,
  type Element,
  isTrue,
  type ParserContext,
  parseInteger,
  singleBean,
  typed,
} from '../handler-api/index.js';
import { findsVendorMBeanServer } from '../spring/context.js';
import {
  attributeIfPresent,
  infrastructure,
  registerOnce,
  requiringModules,
  spring,
  wovenAspect,
} from './common/support.js';
import { annotationConfig } from './context/annotation-config.js';
import { componentScan } from './context/component-scan.js';

const base = 'org.springframework';
const configurerAspect = 'beans.factory.aspectj.AnnotationBeanConfigurerAspect';
const loadingDefaults = {
  'ignore-resource-not-found': 'false',
  'ignore-unresolvable': 'false',
  'local-override': 'false',
};
const registrationPolicies = new Map([
  ['ignoreExisting', 'IGNORE_EXISTING'],
  ['replaceExisting', 'REPLACE_EXISTING'],
]);

export default defineHandler({
  parsers: {
    ...requiringModules(['spring-aop'], {
      'annotation-config': (_, context) => annotationConfig(context),
      'component-scan': componentScan,
    }),
    'property-placeholder': singleBean(
      (element) =>
        element.attribute('system-properties-mode') === 'ENVIRONMENT'
          ? `${base}.context.support.PropertySourcesPlaceholderConfigurer`
          : `${base}.beans.factory.config.PropertyPlaceholderConfigurer`,
      (configurer, element, context) => {
        const mode = element.attribute('system-properties-mode');
        loading(configurer, element, context).properties({
          ignoreUnresolvablePlaceholders: isTrue(element.attribute('ignore-unresolvable')),
          systemPropertiesModeName: mode && mode !== 'ENVIRONMENT' ? `SYSTEM_PROPERTIES_MODE_${mode}` : undefined,
          valueSeparator: attributeIfPresent(element, 'value-separator'),
          trimValues: attributeIfPresent(element, 'trim-values'),
          nullValue: attributeIfPresent(element, 'null-value'),
        });
      },
      { id: 'generated' },
    ),
    'property-override': singleBean(
      `${base}.beans.factory.config.PropertyOverrideConfigurer`,
      (configurer, element, context) =>
        loading(configurer, element, context).property(
          'ignoreInvalidKeys',
          isTrue(element.attribute('ignore-unresolvable')),
        ),
      { id: 'generated' },
    ),
    'load-time-weaver': singleBean(
      (element) =>
        attributeIfPresent(element, 'weaver-class') ?? `${base}.context.weaving.DefaultContextLoadTimeWeaver`,
      (weaver, element, context) => {
        weaver.infrastructure();
        // LoadTimeWeaverBeanDefinitionParser autodetects through a class loader that no application context sets.
        if (element.attribute('aspectj-weaving') !== 'on') return;
        const enabler = `${base}.context.config.internalAspectJWeavingEnabler`;
        registerOnce(context, enabler, spring('context.weaving.AspectJWeavingEnabler'));
        if (context.hasClass(`${base}.${configurerAspect}`)) springConfigured(context);
      },
      { resolveId: () => 'loadTimeWeaver' },
    ),
    'spring-configured': (_, context) => springConfigured(context),
    'mbean-export': beanParser(
      (element, context) => {
        const exporter = infrastructure('jmx.export.annotation.AnnotationMBeanExporter');
        const policy = registrationPolicies.get(element.attribute('registration')) ?? 'FAIL_ON_EXISTING';
        exporter.copy(element, 'default-domain').copyRefs(element, 'server');
        if (!element.optional('server')) exporter.property('server', vendorServer(context));
        return exporter.property('registrationPolicy', typed(`${base}.jmx.support.RegistrationPolicy`, policy));
      },
      { resolveId: () => 'mbeanExporter' },
    ),
    'mbean-server': beanParser(
      (element, context) => {
        const server = spring('jmx.support.MBeanServerFactoryBean');
        if (element.optional('agent-id')) return server.copy(element, 'agent-id');
        return vendorServer(context) ?? server.property('locateExistingServerIfPossible', true).infrastructure();
      },
      { resolveId: (_, id) => id || 'mbeanServer' },
    ),
  },
  defaults: {
    'property-placeholder': { ...loadingDefaults, 'system-properties-mode': 'ENVIRONMENT', 'value-separator': ':' },
    'property-override': loadingDefaults,
    'component-scan': { 'use-default-filters': 'true', 'annotation-config': 'true' },
    'load-time-weaver': { 'aspectj-weaving': 'autodetect' },
  },
});

function loading(configurer: BeanBuilder, element: Element, context: ParserContext): BeanBuilder {
  const location = element.attribute('location');
  const order = element.attribute('order');
  if (element.attribute('properties-ref') && !element.optional('properties-ref')) {
    context.error('properties-ref holds only white space', element, 'Name a bean, or remove the attribute.');
  }
  return configurer
    .property('locations', location ? array(commaList(context.resolvePlaceholders(location))) : undefined)
    .copyRefs(element, 'properties-ref')
    .properties({
      fileEncoding: element.attribute('file-encoding') || undefined,
      order: order ? (parseInteger(order) ?? context.error(`the order '${order}' is not a whole number`)) : undefined,
      ignoreResourceNotFound: isTrue(element.attribute('ignore-resource-not-found')),
      localOverride: isTrue(element.attribute('local-override')),
    })
    .infrastructure();
}

function springConfigured(context: ParserContext): void {
  const name = `${base}.context.config.internalBeanConfigurerAspect`;
  registerOnce(context, name, wovenAspect(configurerAspect).infrastructure());
}

function vendorServer(context: ParserContext): BeanBuilder | undefined {
  if (!findsVendorMBeanServer(context.spring)) return undefined;
  if (context.hasClass('weblogic.management.Helper')) {
    return spring('jndi.JndiObjectFactoryBean').property('jndiName', 'java:comp/env/jmx/runtime');
  }
  const websphere = context.hasClass('com.ibm.websphere.management.AdminServiceFactory');
  return websphere ? spring('jmx.support.WebSphereMBeanServerFactoryBean') : undefined;
}
