import type { Definition, Value } from '../model/definition.js';
import type { Bean, Model } from '../model/model.js';
import { groupBy } from '../util/group.js';

const advisor = 'org.springframework.aop.aspectj.AspectJPointcutAdvisor';

/**
 * ConfigBeanDefinitionParser numbers each advice by its DOM position, which a comment or a line break shifts. Only the
 * ranks within an aspect count at run time, so they replace the numbers; where they follow the advisors' generated
 * names they say nothing more, and all become the same.
 */
export function rankAdvice(model: Model): Model {
  const all = model.beans.flatMap((bean) => {
    const advice = bean.definition.class === advisor ? bean.definition.constructorArgs[0]?.value : undefined;
    if (advice?.kind !== 'bean' || !bean.name.startsWith(`${advisor}#`)) return [];
    const position = Number(textOf(advice.definition, 'declarationOrder'));
    const serial = Number(bean.name.slice(advisor.length + 1));
    return Number.isNaN(position + serial) ? [] : [{ bean, advice, position, serial }];
  });
  if (all.length === 0) return model;
  const ranked = new Map<Bean, Bean>();
  for (const aspect of groupBy(all, ({ advice }) => textOf(advice.definition, 'aspectName')).values()) {
    const positions = aspect.sort((a, b) => a.serial - b.serial).map(({ position }) => position);
    const ranks = [...new Set(positions)].sort((a, b) => a - b);
    const asDeclared = positions.every((position, at) => position === ranks[at]);
    for (const { bean, advice, position } of aspect) {
      const rank: Value = { kind: 'text', text: asDeclared ? 'as declared' : `rank ${ranks.indexOf(position) + 1}` };
      const properties = advice.definition.properties.map((p) =>
        p.name === 'declarationOrder' ? { ...p, value: rank } : p,
      );
      const value = { ...advice, definition: { ...advice.definition, properties } };
      const constructorArgs = bean.definition.constructorArgs.map((arg, at) => (at === 0 ? { ...arg, value } : arg));
      ranked.set(bean, { ...bean, definition: { ...bean.definition, constructorArgs } });
    }
  }
  return { ...model, beans: model.beans.map((bean) => ranked.get(bean) ?? bean) };
}

function textOf({ properties }: Definition, name: string): string | undefined {
  const value = properties.find((property) => property.name === name)?.value;
  return value?.kind === 'text' ? value.text : undefined;
}
