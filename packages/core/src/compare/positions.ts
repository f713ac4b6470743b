import type { Definition, Value } from '../model/definition.js';
import type { Bean, Model } from '../model/model.js';
import { walkValues } from '../model/walk.js';

const chain = 'org.springframework.integration.handler.MessageHandlerChain';
const endState = 'org.springframework.batch.core.job.flow.support.state.EndState';

/**
 * Two parsers label the parts of a bean by counting, so that one insertion relabels all that follow. ChainParser has
 * `orders$child#2`, and Batch's AbstractFlowParser `end4`. The parts are compared in order, so `n` replaces the count.
 */
export function withoutPositions(model: Model): Model {
  const relabelled = (bean: Bean): Bean => {
    const relabel = relabelling(bean);
    if (!relabel) return bean;
    const definition = structuredClone(bean.definition);
    walkValues(definition, (value) => {
      if (value.kind === 'text') value.text = relabel(value.text);
      else if (value.kind === 'bean' && value.name) value.name = relabel(value.name);
    });
    return { ...bean, definition };
  };
  return { ...model, beans: model.beans.map(relabelled) };
}

function relabelling({ definition, origin }: Bean): ((text: string) => string) | undefined {
  if (definition.class === chain) return (text) => text.replace(/\$child#\d+/g, '$$child#n');
  const labels = origin.tag?.startsWith('batch:') ? endStatesOf(definition) : undefined;
  return labels?.size ? (text) => (labels.has(text) ? text.replace(/\d+$/, '#n') : text) : undefined;
}

function endStatesOf(definition: Definition): Set<string> {
  const labels = new Set<string>();
  walkValues(definition, (value: Value) => {
    const label = value.kind === 'bean' && value.definition.class === endState && value.definition.constructorArgs[2];
    if (label && label.value.kind === 'text' && /^(end|fail|stop)\d+$/.test(label.value.text))
      labels.add(label.value.text);
  });
  return labels;
}
