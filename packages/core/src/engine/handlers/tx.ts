import {
  commaList,
  defineHandler,
  type Element,
  hasText,
  isTrue,
  list,
  map,
  type ParserContext,
  ref,
  singleBean,
  strip,
  type Value,
} from '../handler-api/index.js';
import { enterprise } from '../spring/enterprise.js';
import { serverTransactionManagers } from '../spring/tx.js';
import { autoProxy } from './aop/auto-proxy.js';
import {
  attributeIfPresent,
  choice,
  hasLibrary,
  infrastructure,
  live,
  nonEmptyAttribute,
  registerOnce,
  requiringModules,
  spring,
  wovenAspect,
} from './common/support.js';

const transaction = 'org.springframework.transaction';
const internal = `${transaction}.config.internal`;

const propagations = ['REQUIRED', 'SUPPORTS', 'MANDATORY', 'REQUIRES_NEW', 'NOT_SUPPORTED', 'NEVER', 'NESTED'];
const isolations = ['DEFAULT', 'READ_UNCOMMITTED', 'READ_COMMITTED', 'REPEATABLE_READ', 'SERIALIZABLE'];

export default defineHandler({
  parsers: requiringModules(['spring-aop', 'spring-context'], {
    'annotation-driven': annotationDriven,
    advice: singleBean(`${transaction}.interceptor.TransactionInterceptor`, (advice, element, context) => {
      const [attributes, second] = element.children('attributes');
      if (second) context.error(`<${second.qualifiedName}> may be there only once`, second);
      const methods = attributes
        ?.children('method')
        .map((method) => [method.attribute('name'), rule(method, context)] as const);
      advice.properties({
        transactionManager: ref(nonEmptyAttribute(element, 'transaction-manager', context) ?? 'transactionManager'),
        transactionAttributeSource: methods
          ? spring('transaction.interceptor.NameMatchTransactionAttributeSource').property('nameMap', map(methods))
          : spring('transaction.annotation.AnnotationTransactionAttributeSource'),
      });
    }),
    'jta-transaction-manager': singleBean(
      (_, context) => {
        const server = serverTransactionManagers(context.spring).find(({ marker }) => hasLibrary(context, marker));
        return `${transaction}.jta.${server?.manager ?? 'JtaTransactionManager'}`;
      },
      undefined,
      { resolveId: () => 'transactionManager' },
    ),
  }),
  defaults: {
    advice: { 'transaction-manager': 'transactionManager' },
    'annotation-driven': { 'transaction-manager': 'transactionManager', mode: 'proxy', 'proxy-target-class': 'false' },
    method: { propagation: 'REQUIRED', isolation: 'DEFAULT', timeout: '', 'read-only': 'false' },
  },
});

function annotationDriven(element: Element, context: ParserContext): void {
  const { registry } = context;
  const manager = {
    transactionManagerBeanName: attributeIfPresent(element, 'transaction-manager') ?? 'transactionManager',
  };
  registry.register(
    `${internal}TransactionalEventListenerFactory`,
    spring('transaction.event.TransactionalEventListenerFactory'),
  );
  if (element.attribute('mode') === 'aspectj') {
    const jta = hasLibrary(context, `${enterprise(context.spring)}.transaction.Transactional`);
    for (const kind of jta ? ['', 'Jta'] : ['']) {
      const aspect = wovenAspect(`transaction.aspectj.${kind}AnnotationTransactionAspect`);
      registerOnce(context, `${internal}${kind}TransactionAspect`, aspect.properties(manager));
    }
    return;
  }
  autoProxy('infrastructure', element, context);
  if (registry.has(`${internal}TransactionAdvisor`)) return;
  const source = infrastructure('transaction.annotation.AnnotationTransactionAttributeSource');
  const transactionAttributeSource = ref(registry.registerGenerated(source));
  const interceptor = infrastructure('transaction.interceptor.TransactionInterceptor');
  const adviceBeanName = registry.registerGenerated(interceptor.properties({ ...manager, transactionAttributeSource }));
  const advisor = infrastructure('transaction.interceptor.BeanFactoryTransactionAttributeSourceAdvisor');
  advisor.properties({ transactionAttributeSource, adviceBeanName }).copyPresent(element, 'order');
  registry.register(`${internal}TransactionAdvisor`, advisor);
}

function rule(element: Element, context: ParserContext): Value {
  const constant = (name: string, names: string[]) =>
    element.optional(name)
      ? choice(element, name, Object.fromEntries(names.map((each) => [each, each])), context)
      : names[0];
  const exceptions = (name: string, className: string) =>
    commaList(element.attribute(name)).map((pattern) => {
      if (!hasText(pattern)) context.error(`'${name}' holds an empty exception name`, element);
      return live(`transaction.interceptor.${className}RuleAttribute`, { exceptionPattern: strip(pattern) });
    });
  return live('transaction.interceptor.RuleBasedTransactionAttribute', {
    propagationBehavior: constant('propagation', propagations),
    isolationLevel: constant('isolation', isolations),
    timeout: -1,
    timeoutString: element.optional('timeout'),
    readOnly: isTrue(element.attribute('read-only')),
    labels: list(),
    rollbackRules: list([...exceptions('rollback-for', 'Rollback'), ...exceptions('no-rollback-for', 'NoRollback')]),
  });
}
