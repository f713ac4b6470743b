import type { Environment, Holder } from '../../handler-api/index.js';
import { hasDefaultCandidates } from '../../spring/aop.js';
import { spring } from '../common/support.js';

/** Registers the bean as `scopedTarget.<name>`, and returns the proxy that takes its names. */
export function scopedProxy(holder: Holder, environment: Environment, proxyTargetClass: boolean): Holder {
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
  if (traits['default-candidate']) proxy.trait('default-candidate', traits['default-candidate']);
  target.with({ autowireCandidate: false, primary: false, traits });
  if (hasDefaultCandidates(environment.spring)) target.trait('default-candidate', 'false');
  environment.registry.register(targetBeanName, target);
  return { ...holder, bean: proxy };
}
