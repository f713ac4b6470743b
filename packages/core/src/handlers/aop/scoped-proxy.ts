import type { Holder, Registry } from '../../handler-api/index.js';
import { spring } from '../support.js';

/** Registers the bean as `scopedTarget.<name>`, and returns the proxy that takes its names. */
export function scopedProxy(holder: Holder, registry: Registry, proxyTargetClass: boolean): Holder {
  const target = holder.bean;
  const targetBeanName = `scopedTarget.${holder.name}`;
  const { role, autowireCandidate, primary, qualifiers } = target.definition;
  const proxy = spring('aop.scope.ScopedProxyFactoryBean')
    .with({ role, autowireCandidate, primary, qualifiers })
    .properties({ targetBeanName, proxyTargetClass: proxyTargetClass ? undefined : false });
  if (proxyTargetClass)
    target.meta('org.springframework.aop.framework.autoproxy.AutoProxyUtils.preserveTargetClass', 'true');
  const { fallback, ...traits } = target.definition.traits ?? {};
  if (fallback) proxy.trait('fallback', fallback);
  registry.register(targetBeanName, target.with({ autowireCandidate: false, primary: false, traits }));
  return { ...holder, bean: proxy };
}
