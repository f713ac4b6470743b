import type { Bean, Model } from '@spring-dump/core/model';
import { type Location, tokenize } from '@spring-dump/core/util';
import { isComponentScan } from '../expand/component-scan.js';
import { componentChain, importChain, samePlace } from '../explain/places.js';
import { counted } from '../reports/wording.js';
import type { Symptom } from './finding.js';
import type { ContextFiles } from './read-files.js';

export interface Scanning {
  name: string;
  read: ContextFiles;
  model?: Model;
}

interface Scan {
  location: Location;
  importedFrom: Location[];
  packages: string[];
  /** Only the beans can tell what it takes from its packages. */
  filtered: boolean;
  classes: Set<string>;
}

/** Two scans overlap if they registered the same class, or if neither has a filter and one's package holds the other's. */
export function overlappingScans(child: Scanning, ancestor: Scanning): Symptom[] {
  const above = scansOf(ancestor);
  return scansOf(child).flatMap((own) =>
    above.flatMap((other): Symptom[] => {
      const twice = [...own.classes].filter((name) => other.classes.has(name));
      const shared = own.packages.flatMap((a) =>
        other.packages.flatMap((b) => (`${a}.`.startsWith(`${b}.`) ? [a] : b.startsWith(`${a}.`) ? [b] : [])),
      );
      if (twice.length === 0 && (shared.length === 0 || own.filtered || other.filtered)) return [];
      const what = shared.length > 0 ? [...new Set(shared)].join(', ') : 'classes';
      const listed = `${twice.slice(0, 5).join(', ')}${twice.length > 5 ? ', …' : ''}`;
      return [
        {
          id: 'overlapping-scan',
          message: `the context '${child.name}' scans ${what}, which its parent '${ancestor.name}' scans too`,
          location: own.location,
          importedFrom: own.importedFrom,
          related: [{ text: `'${ancestor.name}' scans at`, location: other.location }],
          notes: twice.length > 0 ? [`${counted(twice.length, 'component')} in both: ${listed}`] : [],
          remedy:
            "Narrow a base-package or add a filter. The child's copies lack the parent's transactions and advice.",
        },
      ];
    }),
  );
}

function scansOf({ read: { files, loads, placeOf, environment }, model }: Scanning): Scan[] {
  return files.flatMap(({ active, load }) =>
    active.filter(isComponentScan).map((element) => {
      const location = placeOf(element.location);
      const fromHere = ({ origin, definition }: Bean): boolean =>
        definition.role === undefined &&
        samePlace(model && componentChain(model, origin.component).at(-1)?.location, location);
      const packages = element.attribute('base-package');
      const classes = (model?.beans ?? []).filter(fromHere).flatMap(({ definition }) => definition.class ?? []);
      return {
        location,
        importedFrom: importChain(loads, load),
        packages: tokenize(environment?.resolvePlaceholders(packages) ?? packages, ',; \t\n'),
        filtered:
          element.children('exclude-filter').length > 0 ||
          element.has('resource-pattern') ||
          element.attribute('use-default-filters') === 'false',
        classes: new Set(classes.filter((name) => !name.endsWith('.ScopedProxyFactoryBean'))),
      };
    }),
  );
}
