import { type Bean, receivedBy } from '@spring-dump/core/model';
import type { Symptom } from './finding.js';
import type { Wiring } from './wiring.js';

/** The post-processors behind this advice make proxies with settings of their own. */
const ownProxies = /^(asynchronous|validated|exceptionsTranslated|retried|limited)/;

/** Finds the points that ask for a bean by its class, where advice leaves only a proxy of its interfaces. */
export function proxyFaults(bean: Bean, wiring: Wiring): Symptom[] {
  return (bean.injections ?? []).flatMap((injection) =>
    receivedBy(injection).flatMap((name): Symptom[] => {
      const found = injection.status === 'resolved' ? wiring.find({ name, via: 'ref' }) : undefined;
      if (!found) return [];
      const owner = wiring.at(found.depth);
      const proxy = owner.foresight?.interfaceProxies[found.bean.name];
      if (!proxy?.classes?.includes(injection.type.replace(/<.*/, '')) || owner.beforeProxies.has(found.bean))
        return [];
      const listed = found.bean.advice?.flatMap((group) => group.advice).find((one) => !ownProxies.test(one));
      const advice = listed ?? (proxy.transactional && 'transactional');
      if (!advice) return [];
      return [
        {
          id: 'proxy-type',
          message: `${injection.point} of '${bean.name}' needs ${injection.type}, but '${name}' becomes a proxy of its interfaces only`,
          notes: [`'${name}' has the advice ${advice}`],
          remedy: 'Inject it by an interface, or set proxy-target-class="true".',
        },
      ];
    }),
  );
}
