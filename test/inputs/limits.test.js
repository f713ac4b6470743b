// What goes past a limit is refused by both engines, in a heap far smaller than the input would take.
import fs from 'node:fs';
import zlib from 'node:zlib';
import test from 'ava';
import { limits } from '../../packages/core/src/util/limits.js';
import { jar } from '../../packages/core/test/classpath/support.js';
import { beans, jars, project } from '../support/project.js';

const heap = 128;
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const nested = (levels) =>
  beans(
    `<bean class="A"><constructor-arg>${'<list>'.repeat(levels - 3)}${'</list>'.repeat(levels - 3)}</constructor-arg></bean>`,
  );
const withEntities = (declarations, content) =>
  `<!DOCTYPE beans SYSTEM "spring-beans.dtd" [${declarations}]><beans><bean class="A">${content}</bean></beans>`;
const inText = (text) => `<description>${text}</description>`;
const tower = (levels, width) =>
  `<!ENTITY e0 "ha">${times(levels, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(width)}">`).join('')}`;
const long = `<!ENTITY e "${'x'.repeat(40_000)}">`;

/** Files from `name.xml` down, each of which imports the next `width` times. */
function imports(name, depth, width) {
  const fileAt = (n) => `${name}${n || ''}.xml`;
  const body = (n) => (n < depth ? `<import resource="${fileAt(n + 1)}"/>`.repeat(width) : '');
  return Object.fromEntries(times(depth + 1, (n) => [fileAt(n), `<beans>${body(n)}</beans>`]));
}

/** A small jar whose entry unpacks to a mebibyte more than the limit. Nothing gets as far as its checksum. */
function bomb(name, others = {}) {
  const block = zlib.deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: zlib.constants.Z_FULL_FLUSH });
  const count = limits.entrySize / 2 ** 20 + 1;
  const packed = Buffer.concat([...times(count, () => block), zlib.deflateRawSync('')]);
  const bytes = jar({ [name]: packed, ...others }, { level: 0 });
  const directory = bytes.readUInt32LE(bytes.length - 6);
  for (const method of [8, directory + 10]) {
    bytes.writeUInt16LE(8, method);
    bytes.writeUInt32LE(count * 2 ** 20, method + 14);
  }
  return bytes;
}

/** Runs `dump` with a context for each name, whose file is `name.xml`. */
function dump(p, engine, names, entries = []) {
  const unvalidated = (name) => (name.startsWith('imports') ? { validate: false } : {});
  const contexts = Object.fromEntries(names.map((name) => [name, { files: [`${name}.xml`], ...unvalidated(name) }]));
  const classpath = [...entries, ...jars('spring-6.2')];
  p.write({ '.spring-dumprc.json': { contexts, classpath, jvmArgs: [`-Xmx${heap}m`] } });
  return p.run(['dump', '--engine', engine], { env: { NODE_OPTIONS: `--max-old-space-size=${heap}` } });
}

const errorsOf = ({ stderr }) =>
  [...stderr.matchAll(/^(?:(\S+) )?error (\S+):/gm)].map(([, at = '', id]) => `${/[a-z-]*/.exec(at)} ${id}`);

for (const engine of ['native', 'jvm']) {
  test.serial(`${engine}: files past a limit are refused`, async (t) => {
    const p = project(t, {
      'size.xml': '',
      'nesting.xml': nested(limits.nesting + 1),
      'abyss.xml': nested(200_000),
      ...imports('imports-deep', limits.importDepth + 1, 1),
      ...imports('imports-many', 10, 10),
      'laughs.xml': withEntities(tower(12, 10), inText('&e12;')),
      'laughs-in-attribute.xml': withEntities(tower(12, 10), '<meta key="k" value="&e12;"/>'),
      'repeats.xml': withEntities(long, inText('&e;'.repeat(50_000))),
      'repeats-in-attribute.xml': withEntities(long, `<meta key="k" value="${'&e;'.repeat(50_000)}"/>`),
    });
    fs.truncateSync(p.at('size.xml'), limits.fileSize + 1);
    const names = fs.readdirSync(p.dir).flatMap((file) => /^\D+(?=\.xml)/.exec(file) ?? []);
    const result = await dump(p, engine, names);
    t.is(result.exitCode, 2);
    t.deepEqual(errorsOf(result).sort(), names.map((name) => `${name} limit`).sort());
    t.false(p.exists('spring-dump'));
  });

  test.serial(`${engine}: files at a limit are read`, async (t) => {
    const p = project(t, {
      'nesting.xml': nested(limits.nesting),
      ...imports('imports', limits.importDepth, 1),
      'entities.xml': withEntities(tower(0, 0), inText('&e0;'.repeat(limits.entityExpansions - 10))),
    });
    const result = await dump(p, engine, ['nesting', 'imports', 'entities']);
    t.is(result.exitCode, 0, result.stderr);
    t.is(p.read('spring-dump/nesting.xml').match(/<list/g).length, limits.nesting - 3);
    t.true(p.read('spring-dump/entities.xml').includes('ha'.repeat(limits.entityExpansions - 10)));
  });

  test.serial(`${engine}: a jar entry past the limit is not unpacked`, async (t) => {
    const p = project(t, {
      'app.xml': beans('<util:list id="a"/>'),
      'import.xml': beans('<import resource="classpath:big.xml"/>'),
      'scan.xml': beans('<context:component-scan base-package="shop"/>'),
      'xml.jar': bomb('big.xml'),
      'class.jar': bomb('shop/Big.class', { 'shop/': '' }),
      'handlers.jar': bomb('META-INF/spring.handlers'),
      'schemas.jar': bomb('META-INF/spring.schemas'),
      'manifest.jar': bomb('META-INF/MANIFEST.MF'),
      'nested.war': bomb('WEB-INF/lib/big.jar'),
    });
    for (const [names, entries] of [
      [
        ['import', 'scan'],
        ['xml.jar', 'class.jar'],
      ],
      ...['handlers.jar', 'schemas.jar', 'manifest.jar', 'nested.war'].map((entry) => [['app'], [entry]]),
    ]) {
      const { exitCode, stderr } = await dump(p, engine, names, entries);
      t.is(exitCode, 2, `${entries}`);
      t.is(stderr.match(/error limit: /g)?.length, names.length, `${entries}: ${stderr}`);
    }
  });
}
