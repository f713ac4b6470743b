import { partsOf } from '../model/links.js';
import type { Decorator } from '../model/types.js';
import { byPattern } from './patterns.js';

/** Colours beans by name or class. A merged proxy that no pattern names takes its target's colour. */
export function colourBeans(colours: Record<string, string>): Decorator {
  const find = byPattern(colours);
  return (site) => {
    const used = new Set<string>();
    for (const bean of site.contexts.flatMap(({ beans }) => beans)) {
      const inner = partsOf(bean).map((part) => ({ ...part, class: part.target?.class }));
      const found = [...partsOf(bean), ...inner].map(find).find(Boolean);
      if (!found) continue;
      used.add(found[0]);
      bean.colour = found[1];
    }
    for (const [label, colour] of Object.entries(colours)) if (used.has(label)) site.legend.push({ label, colour });
  };
}
