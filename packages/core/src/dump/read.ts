import type { Model } from '../model/model.js';
import { normalise } from '../model/normalise.js';
import { fail } from '../util/diagnostic.js';
import { isCustom, readBean, readKept } from './bean-reader.js';
import { refuseNewerFormat, statedFormat, statedHeader } from './format.js';
import { readOrders, readWiring } from './instructions.js';
import { parseOriginComment } from './origin-comment.js';
import { attributesOf, badSnapshot, elementsOf, parseSnapshot, required, unexpected } from './snapshot-tree.js';

/** The model of a dump in any style, with its beans in the dump's order. `file` names it in diagnostics. */
export function readDump(text: string, file: string): Model {
  refuseUnreadable(text, file);
  const root = parseSnapshot(text.replace(/^\ufeff/, ''), file);
  if (root.name !== 'beans' || isCustom(root)) unexpected(root);
  attributesOf(root, []);
  const model: Model = { beans: [], aliases: [], unexpanded: [], components: [], loads: [] };
  const seen = new Set<string>();
  for (const element of elementsOf(root)) {
    const once = (what: string): void => {
      if (seen.has(what)) badSnapshot(element, `it has the ${what} twice`);
      seen.add(what);
    };
    if (isCustom(element)) model.unexpanded.push({ element: readKept(element) });
    else if (element.name === 'bean') {
      const { name, aliases, definition } = readBean(element);
      if (aliases) badSnapshot(element, 'a top-level <bean> has "name"');
      const origin = element.comments.map(parseOriginComment).findLast(Boolean) ?? {};
      model.beans.push({
        name: required(element, 'id', name),
        definition,
        origin,
        ...readWiring(element.instructions),
      });
      once(`bean "${name}"`);
    } else if (element.name === 'alias') {
      const { name, alias } = attributesOf(element, ['name', 'alias']);
      model.aliases.push({ alias: required(element, 'alias', alias), name: required(element, 'name', name) });
      once(`alias "${alias}"`);
    } else unexpected(element);
  }
  const orders = readOrders(root.instructions);
  return normalise({ ...model, ...statedHeader(text, file), ...(orders.length > 0 && { orders }) });
}

function refuseUnreadable(text: string, file: string): void {
  const conflict = text.search(/^(<{7}|>{7})( |\r?$)/m);
  if (conflict >= 0) {
    fail('snapshot-conflict', 'the snapshot has merge-conflict markers', {
      location: { file, line: text.slice(0, conflict).split('\n').length },
      remedy: 'Finish merging the sources, then write the snapshot again with "spring-dump dump".',
    });
  }
  const format = statedFormat(text);
  if (!format) badSnapshot({ file, line: 1 }, 'it states no spring-dump format');
  refuseNewerFormat(format, file);
}
