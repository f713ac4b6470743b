import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { beans } from '../support/project.js';
import { randomContext } from './random/context.js';

export const fixtureFolder = path.join(import.meta.dirname, 'fixtures');

/** What the fixtures and the random contexts may use in placeholders. */
const properties = { known: 'value', list: 'a,b', folder: 'parts', package: 'shop' };

const doctype =
  '<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "https://www.springframework.org/dtd/spring-beans-2.0.dtd">';

/**
 * The fixtures as cases, `{ name, files, root, profiles, properties, expected, declinable }`. Each XML file is one, and so is each
 * line of a `.txt` file, which is written out below `dir`. docs/conformance.md has the form of those lines.
 */
export function fixtureCases(dir) {
  const names = glob.sync('*/*.{xml,txt}', { cwd: fixtureFolder }).sort();
  return [
    ...names.flatMap((name) => (name.endsWith('.xml') ? wholeFile(name) : lineCases(name, dir))),
    ...encoded(dir),
  ];
}

/** The random contexts of the seeds, written out below `dir`. */
export function randomCases(dir, line, seeds) {
  return seeds.map((seed) => {
    const { files, profiles } = randomContext(seed, line);
    const name = `random/${seed}`;
    const root = path.join(dir, line, name);
    for (const [file, text] of Object.entries(files)) write(path.join(root, file), text);
    return { name, files: [path.join(root, 'main.xml')], root, profiles, properties };
  });
}

function wholeFile(name) {
  const expected = name.includes('/refused-') ? 'rejected' : undefined;
  return fixture(name, path.join(fixtureFolder, name), fixtureFolder, expected, name.includes('declined-'));
}

function lineCases(name, dir) {
  const lines = fs.readFileSync(path.join(fixtureFolder, name), 'utf8').split('\n');
  return lines.flatMap((line, index) => {
    if (line === '' || line.startsWith('#')) return [];
    const [, declinable, rejected, dtd, attributes = '', body] = /^(~ )?(! )?(?:\{(dtd)?(.*?)\} )?(.*)$/.exec(line);
    const text = dtd ? `${doctype}\n<beans${attributes}>\n${body}\n</beans>\n` : beans(body, attributes);
    const file = write(path.join(dir, `${name}-${index + 1}.xml`), text);
    return fixture(`${name}:${index + 1}`, file, dir, rejected ? 'rejected' : 'accepted', Boolean(declinable));
  });
}

/** Files whose bytes matter, and which git or an editor would therefore spoil. */
function encoded(dir) {
  const text = beans('<bean id="é" class="a.A"><constructor-arg><value>a\n\u0085b</value></constructor-arg></bean>');
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${text}`;
  const files = [
    ['byte-order-mark', 'accepted', `\ufeff${declared('UTF-8')}`],
    ['utf-16le', 'accepted', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
    ['utf-16be', 'accepted', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le').swap16()],
    ['latin-1', 'accepted', Buffer.from(declared('ISO-8859-1'), 'latin1')],
    ['windows-1252', 'accepted', Buffer.from(declared('windows-1252'), 'latin1')],
    ['crlf', 'accepted', text.replaceAll('\n', '\r\n')],
    ['cr', 'accepted', text.replaceAll('\n', '\r')],
    ['xml-1.1', 'accepted', `<?xml version="1.1"?>${text}`],
    ['broken-utf-8', 'rejected', Buffer.from(text, 'latin1')],
    ['unknown-encoding', 'rejected', declared('absent')],
    ['late-declaration', 'rejected', `\n${declared('UTF-8')}`],
    ['second-root', 'rejected', text + text],
    ['no-schema', 'rejected', '<beans/>'],
    ['empty', 'rejected', ''],
  ];
  return files.map(([name, expected, content]) => {
    const file = write(path.join(dir, `bytes/${name}.xml`), content);
    return fixture(`bytes/${name}`, file, dir, expected, ['xml-1.1', 'unknown-encoding'].includes(name));
  });
}

export function fixture(name, file, root, expected, declinable = false) {
  const profiles = /<!-- profiles: (.*?) -->/.exec(fs.readFileSync(file, 'utf8'))?.[1].split(' ');
  return { name, files: [file], root, profiles, properties, expected, declinable };
}

export function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  return file;
}
