import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { zipSync } from 'fflate';
import { beans, jars } from '../../../test/support/project.js';
import { beanOf, dumpOf, errorOf, handler, namesOf, workspace } from './support.js';

const { java, files } = handler({ tag: 'add("made", context.getReaderContext().getResource());' });
const shop = await workspace(files, [java]);

/** With an entry for each folder, as build tools write it. */
function zip(entries) {
  const folders = Object.keys(entries).flatMap((name) =>
    [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1)),
  );
  const all = [...folders.map((name) => [name, '']), ...Object.entries(entries)];
  return zipSync(Object.fromEntries(all.map(([name, content]) => [name, Buffer.from(content)])), { level: 0 });
}
const below = (folder, entries) =>
  Object.fromEntries(Object.entries(entries).map(([name, content]) => [`${folder}/${name}`, content]));

const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:x"><element name="tag"/></schema>`;
const tagged = beans('<x:tag/>', 'xmlns:x="urn:x"').replace('schemaLocation="', '$&urn:x https://shop.example/x.xsd ');
const own = { 'app.xml': beans('<import resource="classpath*:parts/*.xml"/>') };
const libraries = {
  'a.jar': zip({
    'META-INF/spring.handlers': 'urn\\:x=shop.Outdated',
    'parts/z.xml': beans('<bean id="z" class="shop.Z"/>'),
    'parts/broken.txt': beans('<bean id="z" size="1"/>'),
    'parts/m.xml': tagged,
  }),
  'b.jar': zip({
    'META-INF/spring.handlers': '# the last one wins\r\nurn\\:x : \\\r\n  shop.\\u0048andler',
    'META-INF/spring.schemas': 'https\\://shop.example/x.xsd=x.xsd',
    'x.xsd': schema,
    'shop/Handler.class': fs.readFileSync(shop.at('classes/shop/Handler.class')),
    'parts/a.xml': beans('<bean id="a" class="shop.A"/>'),
  }),
  ...Object.fromEntries(
    jars('spring-4.3')
      .filter((jar) => /spring-(beans|core)|commons-logging/.test(jar))
      .map((jar) => [path.basename(jar), fs.readFileSync(jar)]),
  ),
};
const listed = Object.keys(libraries).map((name) => `lib/${name}`);
shop.write({
  ...below('my app/lib', libraries),
  'my app/thin.jar': zip({ ...own, 'META-INF/MANIFEST.MF': `Class-Path: ${listed.join('\n  ')}\n` }),
  'shop.war': zip({ ...below('WEB-INF/classes', own), ...below('WEB-INF/lib', libraries) }),
  'boot.jar': zip({ ...below('BOOT-INF/classes', own), ...below('BOOT-INF/lib', libraries) }),
});

const holders = {
  'my app/thin.jar': 'my app/lib/a.jar',
  'shop.war': 'shop.war!/WEB-INF/lib/a.jar',
  'boot.jar': 'boot.jar!/BOOT-INF/lib/a.jar',
};
for (const [archive, holder] of Object.entries(holders)) {
  test(`${archive} gives Spring, handlers, schemas and files, each under its own name`, async (t) => {
    const { app, broken } = await shop.expand(
      { app: { files: ['classpath:app.xml'] }, broken: { files: ['classpath:parts/broken.txt'] } },
      { roots: [shop.at(archive)] },
    );
    t.deepEqual(namesOf(app), ['made', 'z', 'a']);
    t.is(beanOf(app, 'made').origin.location.file, `${shop.at(holder)}!/parts/m.xml`);
    t.regex(dumpOf(app), />classpath:parts\/m\.xml</);
    t.like(errorOf(broken), { id: 'invalid-xml', location: { file: `${shop.at(holder)}!/parts/broken.txt`, line: 2 } });
  });
}
