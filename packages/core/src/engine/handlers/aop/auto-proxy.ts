import { type BeanBuilder, bean, type Element, isTrue, type ParserContext } from '../../handler-api/index.js';
import { sharesProxyConfig } from '../../spring/aop.js';
import { infrastructure, registerOnce } from '../common/support.js';

const creatorName = 'org.springframework.aop.config.internalAutoProxyCreator';
const configName = 'org.springframework.aop.framework.autoproxy.defaultProxyConfig';

/** Weakest first. A context has one creator, of the strongest class that any tag asks for. */
const creators = {
  infrastructure: 'org.springframework.aop.framework.autoproxy.InfrastructureAdvisorAutoProxyCreator',
  advisors: 'org.springframework.aop.aspectj.autoproxy.AspectJAwareAdvisorAutoProxyCreator',
  annotations: 'org.springframework.aop.aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator',
};

/** Registers or strengthens the auto-proxy creator, applies the tag's proxy flags, and returns the creator. */
export function autoProxy(kind: keyof typeof creators, element: Element, context: ParserContext): BeanBuilder {
  const fresh = bean(creators[kind]).infrastructure();
  registerOnce(context, creatorName, fresh.property('order', -(2 ** 31)));
  const creator = context.registry.get(creatorName) ?? fresh;
  const classes = Object.values(creators);
  const strength = classes.indexOf(creator.definition.class ?? '');
  if (strength < 0) {
    context.error(`the bean ${creatorName} is not one of Spring's auto-proxy creators`, element, 'Rename that bean.');
  }
  if (strength < classes.indexOf(creators[kind])) creator.with({ class: creators[kind] });

  for (const [attribute, flag] of Object.entries(flags)) {
    if (!isTrue(element.attribute(attribute))) continue;
    if (sharesProxyConfig(context.spring))
      registerOnce(context, configName, infrastructure('aop.framework.ProxyConfig'));
    context.registry.get(sharesProxyConfig(context.spring) ? configName : creatorName)?.property(flag, true);
  }
  return creator;
}

const flags = { 'proxy-target-class': 'proxyTargetClass', 'expose-proxy': 'exposeProxy' };
