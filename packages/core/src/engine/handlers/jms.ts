import {
  type BeanBuilder,
  bean,
  defineHandler,
  type Element,
  type Input,
  type ParserContext,
  parseInteger,
  ref,
} from '../handler-api/index.js';
import {
  choice,
  infrastructure,
  nonEmptyAttribute,
  nonEmptyReference,
  registerSole,
  required,
  spring,
} from './common/support.js';

type Properties = Record<string, Input | undefined>;

const acknowledgeModes = { transacted: 0, auto: 1, client: 2, 'dups-ok': 3 };

/** Whether each is a topic, durable and shared. */
const destinationTypes = {
  queue: [false, false, false],
  topic: [true, false, false],
  durableTopic: [true, true, false],
  sharedTopic: [true, false, true],
  sharedDurableTopic: [true, true, true],
};

const sharedDefaults = { 'destination-type': 'queue', 'response-destination-type': 'queue', acknowledge: 'auto' };

export default defineHandler({
  parsers: {
    'annotation-driven'(element, context) {
      const internal = 'org.springframework.jms.config.internalJmsListener';
      const processor = infrastructure('jms.annotation.JmsListenerAnnotationBeanPostProcessor')
        .copyRefs(element, { registry: 'endpointRegistry' })
        .copy(element, { 'container-factory': 'containerFactoryBeanName' })
        .copyRefs(element, { 'handler-method-factory': 'messageHandlerMethodFactory' });
      if (!element.optional('registry')) {
        context.registry.register(
          `${internal}EndpointRegistry`,
          infrastructure('jms.config.JmsListenerEndpointRegistry'),
        );
      }
      registerSole(context, `${internal}AnnotationProcessor`, processor);
    },
    'listener-container': listenerContainer,
    'jca-listener-container': jcaListenerContainer,
  },
  defaults: {
    'listener-container': {
      ...sharedDefaults,
      'container-type': 'default',
      'connection-factory': 'connectionFactory',
      cache: 'auto',
    },
    'jca-listener-container': { ...sharedDefaults, 'resource-adapter': 'resourceAdapter' },
  },
});

function listenerContainer(element: Element, context: ParserContext): void {
  const type = element.attribute('container-type');
  const simple = type.startsWith('simple');
  const className = element.attribute('container-class');
  if (type && !className && !simple && !type.startsWith('default')) {
    context.error(`'${type}' is no value for 'container-type'`, element, 'Use one of default, simple.');
  }
  const polling = (name: string) => (simple ? undefined : element.optional(name));
  const cache = element.optional('cache');
  if (simple && element.optional('transaction-manager')) {
    context.error("a simple listener container takes no 'transaction-manager'");
  }
  const mode = choice(element, 'acknowledge', acknowledgeModes, context);
  const properties = {
    ...destinationProperties(element, context),
    connectionFactory: nonEmptyReference(element, 'connection-factory', context) ?? ref('connectionFactory'),
    taskExecutor: ref(element.optional('task-executor')),
    errorHandler: ref(element.optional('error-handler')),
    destinationResolver: ref(element.optional('destination-resolver')),
    cacheLevelName: cache && !simple ? `CACHE_${cache.toUpperCase()}` : undefined,
    ...(mode === acknowledgeModes.transacted ? { sessionTransacted: true } : { sessionAcknowledgeMode: mode }),
    transactionManager: ref(element.optional('transaction-manager')),
    concurrency: element.optional('concurrency'),
    maxMessagesPerTask: polling('prefetch'),
    phase: element.optional('phase'),
    receiveTimeout: polling('receive-timeout'),
    backOff: ref(polling('back-off')),
    recoveryInterval: element.optional('back-off') ? undefined : polling('recovery-interval'),
  };
  const kind = simple ? 'Simple' : 'Default';
  if (!className) factory(`${kind}Jms`, properties, element, context);
  for (const child of element.children('listener')) {
    const container = className ? bean(className) : spring(`jms.listener.${kind}MessageListenerContainer`);
    container.properties(properties).properties(listenerProperties(child, context));
    listener(container, container, child, context);
  }
}

function jcaListenerContainer(element: Element, context: ParserContext): void {
  const prefetch = element.optional('prefetch');
  const specProperties = {
    ...destinationProperties(element, context),
    acknowledgeMode: choice(element, 'acknowledge', acknowledgeModes, context),
    concurrency: element.optional('concurrency'),
    prefetchSize:
      prefetch && (parseInteger(prefetch) ?? context.error(`the prefetch '${prefetch}' is not a whole number`)),
  };
  const properties = {
    resourceAdapter: nonEmptyReference(element, 'resource-adapter', context),
    activationSpecFactory: ref(element.optional('activation-spec-factory')),
    destinationResolver: ref(element.optional('destination-resolver')),
    transactionManager: ref(element.optional('transaction-manager')),
    phase: element.optional('phase'),
  };
  if (properties.activationSpecFactory && properties.destinationResolver) {
    context.error("'activation-spec-factory' and 'destination-resolver' exclude each other");
  }
  factory('DefaultJca', { ...specProperties, ...properties }, element, context);
  for (const child of element.children('listener')) {
    const spec = spring('jms.listener.endpoint.JmsActivationSpecConfig');
    spec.properties(specProperties).properties(listenerProperties(child, context));
    const manager = spring('jms.listener.endpoint.JmsMessageEndpointManager');
    listener(manager.properties({ ...properties, activationSpecConfig: spec }), spec, child, context);
  }
}

function factory(kind: string, properties: Properties, element: Element, context: ParserContext): void {
  const id = element.optional('factory-id');
  if (id) context.registry.register(id, spring(`jms.config.${kind}ListenerContainerFactory`).properties(properties));
}

function destinationProperties(element: Element, context: ParserContext): Properties {
  const [pubSubDomain, subscriptionDurable, subscriptionShared] =
    choice(element, 'destination-type', destinationTypes, context) ?? destinationTypes.queue;
  return {
    pubSubDomain,
    subscriptionDurable,
    subscriptionShared,
    replyPubSubDomain:
      choice(element, 'response-destination-type', { queue: false, topic: true }, context) ?? pubSubDomain,
    clientId: nonEmptyAttribute(element, 'client-id', context),
    messageConverter: nonEmptyReference(element, 'message-converter', context),
  };
}

function listenerProperties(element: Element, context: ParserContext): Properties {
  return {
    destinationName: required(element, 'destination', context),
    subscriptionName: nonEmptyAttribute(element, 'subscription', context),
    messageSelector: nonEmptyAttribute(element, 'selector', context),
    concurrency: nonEmptyAttribute(element, 'concurrency', context),
  };
}

/** Registers a container with its listener. `settings` is the bean that holds the destination's properties. */
function listener(container: BeanBuilder, settings: BeanBuilder, element: Element, context: ParserContext): void {
  const adapter = spring('jms.listener.adapter.MessageListenerAdapter').properties({
    delegate: ref(required(element, 'ref', context)),
    defaultListenerMethod: nonEmptyAttribute(element, 'method', context),
    messageConverter: settings.get('messageConverter'),
  });
  if (element.has('response-destination')) {
    const topic = settings.get('replyPubSubDomain');
    const kind = topic?.kind === 'text' && topic.text === 'true' ? 'Topic' : 'Queue';
    adapter.property(`defaultResponse${kind}Name`, element.attribute('response-destination'));
    adapter.property('destinationResolver', container.get('destinationResolver'));
  }
  container.property('messageListener', adapter);
  context.registry.register(element.optional('id') ?? context.registry.generateName(container), container);
}
