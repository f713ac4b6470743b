import { beansNamespace, prefixFor } from '../../model/tag-name.js';
import { DumpError } from '../../util/diagnostic.js';
import { applyStatedDefaults } from '../../xml/defaults.js';
import type { XmlElement } from '../../xml/element.js';
import { parseXml } from '../../xml/parse.js';
import { BeanBuilder } from '../handler-api/builder.js';
import { builtInHandlers } from '../handlers/built-in.js';
import { readBeans } from './beans-element.js';
import { reject } from './rejection.js';
import type { Scope } from './run.js';
import { parseValue } from './value-element.js';
import { checkVocabulary } from './vocabulary.js';

const mostLevels = 50;

/** Reads the XML that a handler made for its tag. Every place in it is the tag's. */
export function readGenerated(
  xml: string,
  grafts: XmlElement[],
  { tag, scope, containing }: { tag: XmlElement; scope: Scope; containing: BeanBuilder | undefined },
): BeanBuilder | undefined {
  const refuse = (message: string, remedy: string): never =>
    reject(tag, `the expansion of <${tag.qualifiedName}> ${message}`, remedy, 'handler-failed');
  if (scope.run.expansions >= mostLevels)
    refuse('does not end', 'Check that no template writes the tag that it expands.');
  const prefixes = new Map([
    ...tag.prefixes,
    ...[...builtInHandlers.keys()].map((namespace): [string, string] => [prefixFor(namespace), namespace]),
    ['', beansNamespace],
  ]);
  scope.run.expansions++;
  try {
    const source = { text: `<beans>${xml}</beans>`, generated: true, locate: () => tag.location };
    const { root } = parseXml(source, { prefixes, grafts });
    checkVocabulary(root, { generatedOnly: true });
    applyStatedDefaults(root, scope.run.handlers.defaults);
    if (!containing) {
      const { done } = readBeans(root, scope.run, { defaults: scope.defaults }).next();
      return done ? undefined : refuse('has an <import>', 'Import the file beside the tag.');
    }
    const [only, ...more] = root.children();
    const value = only && more.length === 0 ? parseValue(only, scope, containing) : undefined;
    if (value?.kind !== 'bean')
      return refuse('is not one bean, so it cannot be a value', 'Move the tag to the top level.');
    return new BeanBuilder(value.definition);
  } catch (error) {
    for (const diagnostic of error instanceof DumpError ? error.diagnostics : []) {
      const note = `in the expansion of <${tag.qualifiedName}>`;
      if (!diagnostic.notes?.includes(note)) diagnostic.notes = [...(diagnostic.notes ?? []), note];
    }
    throw error;
  } finally {
    scope.run.expansions--;
  }
}
