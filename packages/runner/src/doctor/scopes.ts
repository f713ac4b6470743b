import type { Symptom } from './finding.js';
import type { Wiring } from './wiring.js';

/** These hold beans only while a request, a message or a job is being handled. */
const inactive = new Set(['request', 'session', 'globalSession', 'websocket', 'step', 'job']);

/** Finds the beans that are asked for as the context starts, when their scope cannot hold them. */
export function inactiveScopes(wiring: Wiring): Symptom[] {
  return [...wiring.eager].flatMap((bean) =>
    wiring.requests(bean).flatMap(({ link, target, depth }): Symptom[] => {
      const owner = wiring.at(depth);
      const scope = owner.scopeOf(target);
      if (scope === 'singleton' || scope === 'prototype' || wiring.isDynamic(scope)) return [];
      const isInactive = inactive.has(scope);
      if ((!isInactive && owner.foresight?.scopes.includes(scope)) || wiring.scopeOf(bean) === scope) return [];
      // A web server registers this one only as it starts.
      if (scope === 'application') return [];
      const state = isInactive ? 'not active as the context starts' : 'not registered';
      return [
        {
          id: 'inactive-scope',
          message: `${link.path} of '${bean.name}' needs '${target.name}', whose scope '${scope}' is ${state}`,
          ...wiring.about({ bean, depth: 0 }),
          remedy: isInactive
            ? `Give '${target.name}' a scoped proxy: <aop:scoped-proxy/>, or proxyMode in @Scope.`
            : "Correct the scope's name, or register it with a CustomScopeConfigurer.",
        },
      ];
    }),
  );
}
