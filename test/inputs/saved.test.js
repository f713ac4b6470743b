// However a file is saved, both engines give the dump of the clean one.
import test from 'ava';
import iconv from 'iconv-lite';
import { agreeOn, refused } from '../support/engines.js';
import { beans } from '../support/project.js';

const body = (text) => `<bean id="a" class="A"><property name="x"><value>${text}\n </value></property></bean>`;
const clean =
  (text) =>
  (t, { flat, model, error }, engine) => {
    t.is(error, undefined, engine);
    t.is(model.beans[0].definition.properties[0].value.text, `${text}\n `, engine);
    t.regex(flat, /^<bean id="a" class="A"><property name="x".*<\/bean>$/s);
  };
const file = (text, encoding) => (encoding ? `<?xml version="1.0" encoding="${encoding}"?>\n` : '') + beans(body(text));
const saved = (text, declared, actual = declared, addBOM = false) =>
  iconv.encode(file(text, declared), actual, { addBOM });
const readAs = (text, ...how) => [saved(text, ...how), clean(text)];
const badAt = (line, pattern) => refused(new RegExp(`^app.xml:${line} bad-encoding: .*${pattern}`));

const dtd = (subset = '') =>
  `<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "https://www.springframework.org/dtd/spring-beans-2.0.dtd"${subset && ` [${subset}]`}>`;
const withDtd = (content, subset) => `${dtd(subset)}<beans>${content}</beans>`;
const included = (part, name = 'parts/a.xml') => ({
  files: { 'app.xml': withDtd('&part;', `<!ENTITY part SYSTEM "${name}">`), [decodeURI(name)]: part },
});
const wide = 'é 語 😀';

agreeOn(test, {
  'UTF-8': readAs(wide, 'UTF-8'),
  'UTF-8 with a byte-order mark': readAs(wide, 'UTF-8', 'utf8', true),
  'a byte-order mark and no declaration': readAs(wide, undefined, 'utf8', true),
  'UTF-16, little-endian': readAs(wide, 'UTF-16', 'utf16le', true),
  'UTF-16, big-endian': readAs(wide, 'UTF-16', 'utf16be', true),
  'UTF-16 without a declaration': readAs(wide, undefined, 'utf16le', true),
  'UTF-16 without a byte-order mark': readAs(wide, 'UTF-16BE'),
  'UTF-32': readAs(wide, 'UTF-32', 'utf32be'),
  'UTF-32, little-endian': readAs(wide, 'UTF-32LE'),
  'UTF-32 without a declaration': readAs('é 語', undefined, 'utf32le'),
  'UTF-32 declared as UCS-4': readAs('é 語', 'ISO-10646-UCS-4', 'utf32be'),
  'Latin-1': readAs('Größe ÿ', 'ISO-8859-1'),
  'windows-1252': readAs('€ “é”', 'windows-1252'),
  GBK: readAs('数据源', 'GBK'),
  Shift_JIS: readAs('表示ｿ', 'Shift_JIS'),
  'an encoding named in lower case': readAs(wide, 'utf-8'),
  'a byte-order mark before a Latin-1 declaration, on ASCII': readAs('x', 'ISO-8859-1', 'utf8', true),
  CRLF: [file('x', 'UTF-8').replaceAll('\n', '\r\n'), clean('x')],
  CR: [file('x', 'UTF-8').replaceAll('\n', '\r'), clean('x')],
  'U+0085 and U+2028, which are no line ends': readAs('a\u0085b\u2028c', 'UTF-8'),
  'non-ASCII and odd names of files and folders': [
    {
      main: ['größe 100%/設定 #1.xml'],
      files: { 'größe 100%/設定 #1.xml': beans('<import resource="é+/ü.xml"/>'), 'größe 100%/é+/ü.xml': file('x') },
    },
    clean('x'),
  ],
  'a prefix on the beans namespace': [file('x').replace(/<\/?/g, '$&b:').replace('xmlns=', 'xmlns:b='), clean('x')],
  'an https schema location': [file('x').replace(/http(?=\S+\.xsd)/, 'https'), clean('x')],
  'a versioned schema location': [file('x').replace('beans.xsd', 'beans-2.5.xsd'), clean('x')],
  'both at once': [file('x').replace(/http(\S+)\.xsd/, 'https$1-4.3.xsd'), clean('x')],
  'a comment before the DOCTYPE': [`<!-- a\n licence -->\n${withDtd(body('x'))}`, clean('x')],
  'a comment that mentions a DOCTYPE': [`<!-- ${dtd()} -->\n${file('x')}`, clean('x')],
  'a DTD in UTF-16': [iconv.encode(withDtd(body(wide)), 'utf16le', { addBOM: true }), clean(wide)],
  'internal entities': [
    withDtd(
      body('&two;').replace('"A"', '"&type;"'),
      '<!ENTITY type "A"><!ENTITY one "x&amp;"><!ENTITY two "&one;&one;">',
    ),
    clean('x&x&'),
  ],
  'internal entities beside a schema, without validation': [
    { files: { 'app.xml': `<!DOCTYPE beans [<!ENTITY e "x">]>${file('&e;')}` }, validate: false },
    clean('x'),
  ],
  'the same with validation, which Spring rejects': [
    `<!DOCTYPE beans [<!ENTITY e "x">]>${file('&e;')}`,
    refused(/^app.xml:1 invalid-xml: .*DOCTYPE/),
  ],
  'an entity that includes a file': [included(body(wide)), clean(wide)],
  'an included file with a byte-order mark and CRLF': [
    included(`\ufeff${body(wide)}`.replace('\n', '\r\n')),
    clean(wide),
  ],
  'an included file in its own encoding': [
    included(Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${body('é')}`, 'latin1'), 'my%20parts/a.xml'),
    clean('é'),
  ],
  'entities from a file of declarations': [
    {
      files: { 'app.xml': withDtd(body('&e;'), '<!ENTITY % all SYSTEM "all.ent">%all;'), 'all.ent': '<!ENTITY e "x">' },
    },
    clean('x'),
  ],

  'Latin-1 declared as UTF-8': [saved('é', 'UTF-8', 'latin1'), badAt(3, 'UTF-8')],
  'Latin-1 not declared': [saved('é', undefined, 'latin1'), badAt(2, 'UTF-8')],
  'GBK declared as UTF-8': [saved('数据源', 'UTF-8', 'gbk'), badAt(3, 'UTF-8')],
  'UTF-8 declared as ASCII': [saved('é', 'US-ASCII', 'utf8'), badAt(3, 'ASCII')],
  'UTF-8 declared as GBK': [saved('语', 'GBK', 'utf8'), badAt(3, 'GBK')],
  'Latin-1 declared as Shift_JIS': [saved('é', 'Shift_JIS', 'latin1'), badAt(3, 'Shift_JIS')],
  'UTF-16 declared as UTF-8': [saved('x', 'UTF-8', 'utf16le', true), badAt(1, 'UTF-16')],
  'UTF-8 declared as UTF-16': [saved('x', 'UTF-16', 'utf8'), badAt(1, 'UTF-16')],
  'UTF-8 with a byte-order mark declared as Latin-1': [saved('é', 'ISO-8859-1', 'utf8', true), badAt(1, 'UTF-8')],
  'UTF-16 with neither a mark nor a declaration': [saved('x', undefined, 'utf16le'), badAt(1, '')],
  'UTF-32 declared as UTF-8': [saved('x', 'UTF-8', 'utf32be'), badAt(1, 'UTF-32')],
  'UTF-32 with a byte-order mark, which Spring rejects': [saved('x', 'UTF-32', 'utf32be', true), badAt(1, '')],
  'two byte-order marks': [`\ufeff\ufeff${file('x')}`, refused(/^app.xml:1 /)],
  'UTF-8 declared as Latin-1, which is read as declared, with a warning': [
    saved('é', 'ISO-8859-1', 'utf8'),
    (t, result, engine) => {
      clean('Ã©')(t, result, engine);
      t.like(result.warnings, [{ id: 'suspect-encoding' }], engine);
    },
  ],
  'an included file that is not what it declares': [
    included(Buffer.from(`\n${body('é')}`, 'latin1')),
    refused(/^parts.a.xml:2 bad-encoding/),
  ],
});
