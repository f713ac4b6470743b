import fs from 'node:fs';
import path from 'node:path';
import { Liquid, LiquidError } from 'liquidjs';
import { fail, messageOf } from '../../util/diagnostic.js';
import { decodeXml } from '../../xml/decode.js';
import { camelCase, decapitalize, type Element, type NamespaceHandler, type Parser } from '../handler-api/index.js';
import { finishEscapes, markEscapes } from './escape.js';
import { ElementVariable, variablesOf } from './variables.js';

/** A handler that expands each element with the Liquid template in its file. */
export async function templateHandler(files: Record<string, string>): Promise<NamespaceHandler> {
  const parsers: [string, Parser][] = [];
  for (const [name, file] of Object.entries(files)) parsers.push([name, await templateParser(file)]);
  return { parsers: Object.fromEntries(parsers) };
}

async function templateParser(file: string): Promise<Parser> {
  let written: Element[] = [];
  const output = (value: unknown): string => {
    if (Array.isArray(value)) return value.map(output).join('');
    if (value instanceof ElementVariable) return `<?element ${written.push(ElementVariable.unwrap(value)) - 1}?>`;
    return markEscapes(String((value as { valueOf(): unknown } | undefined)?.valueOf() ?? ''));
  };
  const liquid = createLiquid(path.dirname(file), output);
  const text = (await decodeXml(fs.readFileSync(file), file)).replace(/^<\?xml\s[^>]*>/, '');
  let template: ReturnType<Liquid['parse']>;
  try {
    template = liquid.parse(text, file);
  } catch (error) {
    const { message, line } = describe(error);
    fail('bad-handler', `the template is not valid Liquid: ${message}`, {
      location: { file, line },
      remedy: 'Correct it.',
    });
  }
  return (element, context) => {
    written = [];
    let xml: string;
    try {
      xml = liquid.renderSync(template, variablesOf(element));
    } catch (error) {
      const { message, line = 1 } = describe(error);
      const remedy = message.startsWith('undefined variable')
        ? 'Give the tag that attribute, or use {% if %} or the default filter in the template.'
        : 'Correct the template.';
      return context.error(
        `the template ${path.basename(file)} failed on its line ${line}: ${message}`,
        element,
        remedy,
      );
    }
    return context.standard.beans(finishEscapes(xml), written);
  };
}

function createLiquid(root: string, outputEscape: (value: unknown) => string): Liquid {
  const liquid = new Liquid({
    root,
    outputEscape,
    extname: '.liquid',
    strictVariables: true,
    strictFilters: true,
    lenientIf: true,
    memoryLimit: 1e8,
    locale: 'en-US',
    timezoneOffset: 0,
  });
  // These two write values without escaping them.
  for (const tag of ['echo', 'cycle']) delete liquid.tags[tag];
  const filters: Record<string, (text: string) => string> = {
    simple_name: (text) => text.replace(/^.*[.$]/s, ''),
    decapitalize,
    // Liquid's own would have the value escaped twice.
    escape: markEscapes,
    escape_once: markEscapes,
    xml_escape: markEscapes,
    camel_case: camelCase,
    placeholder: (text) => `\${${text}}`,
  };
  for (const [name, filter] of Object.entries(filters))
    liquid.registerFilter(name, (value) => filter(String(value ?? '')));
  return liquid;
}

function describe(error: unknown): { message: string; line?: number } {
  const message = messageOf(error)
    .replace(/(, file:.*)?, line:\d+, col:\d+$/s, '')
    .replace(/\s*\n\s*/g, ' ');
  return { message, line: error instanceof LiquidError ? error.token.getPosition()[0] : undefined };
}
