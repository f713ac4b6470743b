import type { Classpath } from '@spring-dump/core/classpath';
import { mayBeInJdk } from '@spring-dump/core/engine';
import type { Definition, Found, Merged } from '@spring-dump/core/model';
import { append, suggest } from '@spring-dump/core/util';
import { jarOf } from '../explain/places.js';
import { counted } from '../reports/wording.js';
import type { Symptom } from './finding.js';
import { hasSpring } from './namespaces.js';
import type { Wiring } from './wiring.js';

interface User {
  /** The bean that writes the class down, which may be a parent of the one that is created. */
  owner: Found;
  path?: string;
  eager: boolean;
}

/** One finding for each class. The JDK's classes differ from one Java to the next, so they are taken on trust. */
export function missingClasses(wiring: Wiring, classpath: Classpath): Symptom[] {
  const users = new Map<string, User[]>();
  const verdicts = new Map<string, boolean>();
  const springless = !hasSpring(classpath);
  const isMissing = (name: string): boolean =>
    !wiring.isDynamic(name) &&
    !mayBeInJdk(name) &&
    // Primitive types, arrays, and classes that are generated at run time.
    !/^(boolean|byte|char|double|float|int|long|short)$|\[|\$\$|\$Proxy/.test(name) &&
    !(springless && name.startsWith('org.springframework.')) &&
    !jarOf(name, classpath);
  for (const { bean, merged, innerBeans } of wiring.beans.values()) {
    if (merged.definition.abstract) continue;
    const check = (own: Definition, { definition: { class: name }, parents }: Merged, path?: string): void => {
      if (!name) return;
      if (!verdicts.has(name)) verdicts.set(name, isMissing(name));
      if (!verdicts.get(name)) return;
      const parent = own.class ? undefined : parents.find((one) => one.bean.definition.class);
      const eager = wiring.eager.has(bean) || (path === undefined && wiring.loadsEveryClass);
      append(users, name, parent ? { owner: parent, eager } : { owner: { bean, depth: 0 }, path, eager });
    };
    check(bean.definition, merged);
    for (const { definition, path } of innerBeans) check(definition, wiring.mergeInner(definition), path);
  }
  return [...users].map(([name, all]): Symptom => {
    const { owner, path, eager } = all.find((user) => user.eager) ?? (all[0] as User);
    const others = new Set(all.map((user) => user.owner.bean)).size - 1;
    const [near] = suggest(name.slice(name.lastIndexOf('.') + 1), classesBeside(name, classpath), 1);
    return {
      id: 'missing-class',
      message: `${name}, the class of ${path ? `the inner bean at ${path} of ` : ''}'${owner.bean.name}', is not on the classpath`,
      ...wiring.about(owner),
      notes: [
        ...(others > 0 ? [`${counted(others, 'more bean')} with this class`] : []),
        ...(eager ? [] : ['the bean is not created as the context starts']),
      ],
      remedy: near
        ? `Did you mean ${name.slice(0, name.lastIndexOf('.') + 1)}${near}?`
        : 'Correct the name, compile the project, or add the dependency that holds the class.',
      mild: !eager,
    };
  });
}

function classesBeside(name: string, { roots }: Classpath): string[] {
  if (!/^([\p{L}\p{N}_$]+\.)+[^.]+$/u.test(name)) return [];
  const folder = name.slice(0, name.lastIndexOf('.') + 1).replaceAll('.', '/');
  const entries = roots.flatMap((root) => root.list(folder)).map((entry) => entry.slice(folder.length));
  return entries.flatMap((entry) => /^([^/$]+)\.class$/.exec(entry)?.[1] ?? []);
}
