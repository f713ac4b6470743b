import {
  type BeanBuilder,
  defineHandler,
  type Element,
  type Input,
  idref,
  isTrue,
  list,
  type ParserContext,
  ref,
} from '../handler-api/index.js';
import { autoProxy } from './aop/auto-proxy.js';
import { scopedProxy } from './aop/scoped-proxy.js';
import { attributeIfPresent, registerById, registerOnce, required, spring, wovenAspect } from './common/support.js';

const advices: Record<string, string> = {
  before: 'MethodBefore',
  after: 'After',
  'after-returning': 'AfterReturning',
  'after-throwing': 'AfterThrowing',
  around: 'Around',
};

const proxyDefaults = { 'proxy-target-class': 'false', 'expose-proxy': 'false' };

export default defineHandler({
  parsers: {
    config,
    'aspectj-autoproxy'(element, context) {
      const creator = autoProxy('annotations', element, context);
      const patterns = element.children().map((include) => include.attribute('name'));
      if (patterns.length > 0) creator.property('includePatterns', list(patterns));
    },
    // Only the 2.0 schema had this tag, but the handler still takes it.
    'spring-configured'(_, context) {
      const configurer = wovenAspect('beans.factory.aspectj.AnnotationBeanConfigurerAspect').infrastructure();
      registerOnce(context, 'org.springframework.context.config.internalBeanConfigurerAspect', configurer);
    },
  },
  decorators: {
    'scoped-proxy': (element, holder, context) =>
      scopedProxy(holder, context, isTrue(attributeIfPresent(element, 'proxy-target-class') ?? 'true')),
  },
  defaults: {
    config: proxyDefaults,
    'aspectj-autoproxy': proxyDefaults,
    'scoped-proxy': { 'proxy-target-class': 'true' },
  },
});

function config(element: Element, context: ParserContext): void {
  autoProxy('advisors', element, context);
  for (const child of element.children()) {
    if (child.name === 'pointcut') namedPointcut(child, context);
    else if (child.name === 'advisor') advisor(child, context);
    else if (child.name === 'aspect') context.composite(child, () => aspect(child, context));
  }
}

function advisor(element: Element, context: ParserContext): void {
  const built = spring('aop.support.DefaultBeanFactoryPointcutAdvisor')
    .property('adviceBeanName', idref(required(element, 'advice-ref', context)))
    .copyPresent(element, 'order')
    .property('pointcut', pointcutOf(element, context));
  registerById(context, element, built);
}

function aspect(element: Element, context: ParserContext): void {
  for (const child of element.children('declare-parents')) {
    const implementation = child.optional('default-impl');
    const delegate = ref(child.optional('delegate-ref'));
    if (!implementation === !delegate) {
      context.error(`<${child.qualifiedName}> needs exactly one of 'default-impl' and 'delegate-ref'`, child);
    }
    const parents = spring('aop.aspectj.DeclareParentsAdvisor').source(child);
    parents.args(child.attribute('implement-interface'), child.attribute('types-matching'), implementation ?? delegate);
    context.registry.registerGenerated(parents);
  }
  for (const child of element.children(...Object.keys(advices))) {
    const aspectName = required(element, 'ref', context);
    const method = synthetic('aop.config.MethodLocatingFactoryBean');
    const factory = synthetic('aop.config.SimpleBeanFactoryAwareAspectInstanceFactory');
    const advice = spring(`aop.aspectj.AspectJ${advices[child.name]}Advice`)
      .args(
        method.properties({ targetBeanName: aspectName, methodName: child.attribute('method') }),
        pointcutOf(child, context),
        factory.property('aspectBeanName', aspectName),
      )
      // ConfigBeanDefinitionParser counts text and comments as well as elements.
      .properties({ aspectName, declarationOrder: child.nodeIndex })
      .copyPresent(child, { returning: 'returningName', throwing: 'throwingName', 'arg-names': 'argumentNames' });
    const built = spring('aop.aspectj.AspectJPointcutAdvisor').arg(advice).copyPresent(element, 'order');
    context.registry.registerGenerated(built.source(child));
  }
  for (const child of element.children('pointcut')) namedPointcut(child, context);
}

function namedPointcut(element: Element, context: ParserContext): void {
  registerById(context, element, pointcut(element.attribute('expression')));
}

function pointcutOf(element: Element, context: ParserContext): Input {
  if (element.has('pointcut') === element.has('pointcut-ref')) {
    context.error(`<${element.qualifiedName}> needs exactly one of 'pointcut' and 'pointcut-ref'`, element);
  }
  return element.has('pointcut')
    ? pointcut(element.attribute('pointcut'))
    : ref(required(element, 'pointcut-ref', context));
}

function pointcut(expression: string): BeanBuilder {
  return synthetic('aop.aspectj.AspectJExpressionPointcut').with({ scope: 'prototype' }).properties({ expression });
}

function synthetic(className: string): BeanBuilder {
  return spring(className).trait('synthetic');
}
