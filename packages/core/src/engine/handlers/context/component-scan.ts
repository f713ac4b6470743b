import type { Classpath } from '../../../classpath/types.js';
import { Decline, DumpError, decline } from '../../../util/diagnostic.js';
import { type Element, isTrue, type ParserContext, tokenize } from '../../handler-api/index.js';
import { AnnotationTypes } from '../../scan/annotation-types.js';
import { classesMatching, findCandidates, type Scan } from '../../scan/candidates.js';
import { classesOf } from '../../scan/classes.js';
import { indexedClasses } from '../../scan/component-index.js';
import { defaultFilters, type Filter, typeFilter } from '../../scan/filters.js';
import { annotationConfig } from './annotation-config.js';
import { registerScanned } from './scanned-bean.js';

export function componentScan(element: Element, context: ParserContext): void {
  const classpath = context.classpath ?? context.keep('a scan needs the compiled classes');
  try {
    scanPackages(element, classpath, context);
  } catch (error) {
    if (error instanceof Decline) context.decline(error.message);
    // Spring's class reader looks at other parts of a file than ours, so it has the last word.
    const broken = error instanceof DumpError && error.diagnostics.find(({ id }) => id === 'broken-class-file');
    if (broken) context.decline(`${broken.location?.file}: ${broken.message}`);
    throw error;
  }
  if (isOn(element, 'annotation-config')) annotationConfig(context);
}

function scanPackages(element: Element, classpath: Classpath, context: ParserContext): void {
  for (const strategy of ['name-generator', 'scope-resolver']) {
    if (element.has(strategy)) decline(`the ${strategy} ${element.attribute(strategy)} needs code to run`);
  }
  const proxy = element.has('scoped-proxy') ? element.attribute('scoped-proxy') : 'no';
  if (proxy !== 'no' && proxy !== 'interfaces' && proxy !== 'targetClass') {
    context.error(`scoped-proxy cannot be '${proxy}'`, element, 'Use no, interfaces or targetClass.');
  }
  const packages = tokenize(context.resolvePlaceholders(element.attribute('base-package')), ',; \t\n');
  if (packages.length === 0) context.error('base-package names no package', element, 'Name the package to scan.');
  const types = new AnnotationTypes(classesOf(classpath));
  const scan: Scan = {
    classpath,
    types,
    spring: context.spring,
    includes: [
      ...(isOn(element, 'use-default-filters') ? defaultFilters(types, context.spring) : []),
      ...filters(element.children('include-filter'), types, context),
    ],
    excludes: filters(element.children('exclude-filter'), types, context).reverse(),
    acceptsProfiles: (expressions) => context.acceptsProfiles(expressions),
  };
  const pattern = element.has('resource-pattern') ? element.attribute('resource-pattern') : '**/*.class';
  for (const name of packages) {
    const folder = () => context.resolvePlaceholders(name, { required: true }).replaceAll('.', '/');
    const files = indexedClasses(name, scan) ?? classesMatching(`${folder()}/${pattern}`, scan);
    for (const candidate of findCandidates(files, scan)) registerScanned(candidate, proxy, context);
  }
}

function filters(elements: readonly Element[], types: AnnotationTypes, context: ParserContext): Filter[] {
  return elements.flatMap((element) => {
    const expression = context.resolvePlaceholders(element.attribute('expression'));
    const filter = typeFilter(element.attribute('type'), expression, types, context.spring);
    if (filter) return [filter];
    const message = `Spring ignores this filter, because ${expression} is not on the classpath`;
    context.warn('ignored-filter', message, element, 'Mend the class name, or remove the filter.');
    return [];
  });
}

const isOn = (element: Element, attribute: string): boolean =>
  !element.has(attribute) || isTrue(element.attribute(attribute));
