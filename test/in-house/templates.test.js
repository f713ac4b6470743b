import test from 'ava';
import { expandWith } from './support.js';

const run = (t, template, body, more = {}) =>
  expandWith(t, { tag: 'tag.liquid' }, { 'tag.liquid': template, ...more }, body);
const textsOf = ({ model, error }) =>
  model?.beans[0].definition.constructorArgs.map(({ value }) => value.text) ?? error;
const withArgs = (...values) =>
  `<bean id="a" class="A">${values.map((value) => `<constructor-arg value="${value}"/>`).join('')}</bean>`;

test('a value arrives unchanged wherever the template puts it', async (t) => {
  const value = `"/><bean id='x'/> & &amp; ]]> {{ v }} \t\n\r é😀`;
  const written = value.replace(/["'<>&\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);
  const places = [
    '<constructor-arg value="{{ v }}"/>',
    "<constructor-arg value='{{ v }}'/>",
    '<constructor-arg><value>{{ v }}</value></constructor-arg>',
    '<constructor-arg><value><![CDATA[{{ v }}]]></value></constructor-arg>',
    '<constructor-arg value="{{ v | escape }}"/>',
    '<constructor-arg value="{{ text }}"/>',
    '{% capture held %}{{ v }}{% endcapture %}<constructor-arg value="{{ held }}"/>',
    '{% render "part", given: v %}',
  ];
  const part = { 'part.liquid': '<constructor-arg value="{{ given }}"/>' };
  const result = await run(
    t,
    `<bean class="A">${places.join('')}</bean>`,
    `<k:tag v="${written}">${written}</k:tag>`,
    part,
  );
  t.deepEqual(
    textsOf(result),
    places.map(() => value),
  );
});

test('attributes are variables, as written and in camel case, and element has what they hide', async (t) => {
  const template = withArgs(
    '{{ url-root }}',
    '{{ urlRoot }}',
    '{{ tag }}',
    '{{ element.tag }}',
    '{{ gone | default: 5 }}',
  );
  t.deepEqual(textsOf(await run(t, template, '<k:tag url-root="/r" tag="mine"/>')), ['/r', '/r', 'mine', 'tag', '5']);
});

test('filters derive names and placeholders', async (t) => {
  const filtered = [
    'type | simple_name | decapitalize',
    "'URLMap' | decapitalize",
    'key | camel_case',
    'key | placeholder',
  ];
  const result = await run(t, withArgs(...filtered.map((each) => `{{ ${each} }}`)), '<k:tag type="a.B$Cd" key="x-y"/>');
  t.deepEqual(textsOf(result), ['cd', 'URLMap', 'xY', '${x-y}']);
});

test('children can be walked and selected, at any depth', async (t) => {
  const template = `{% assign hosts = children | where: 'tag', 'host' %}${withArgs(
    '{{ hosts.size }}',
    '{% for host in hosts %}{{ host.name }}:{{ host.children[0].text }};{% endfor %}',
  )}`;
  const body = `<k:tag><k:host name="a"><k:port>1</k:port></k:host><k:other/>
    <k:host name="b"><k:port>2</k:port></k:host></k:tag>`;
  t.deepEqual(textsOf(await run(t, template, body)), ['2', 'a:1;b:2;']);
});

test('children that are written out keep their own lines, and may hold the same tag', async (t) => {
  const template = '<bean class="A">{{ children }}</bean>';
  const { flat } = await run(t, template, '<k:tag><property name="x"><k:tag/></property></k:tag>');
  t.regex(flat, /<bean id="A#0" class="A"><property name="x"><bean class="A"\/><\/property><\/bean>/);
  const twice = await run(
    t,
    template,
    '<k:tag>\n<property name="x" value="1"/>\n<property name="x" value="2"/></k:tag>',
  );
  t.regex(twice.error, /^app\.xml:4 invalid-bean: the property 'x' is set twice/);
});

test("a template can use Spring's namespaces, and its beans are traced to the tag", async (t) => {
  const template = '<util:list id="{{ id }}"/><bean id="b" class="B" p:x-ref="{{ id }}"/><alias name="b" alias="c"/>';
  const { flat, origins } = await run(t, template, '\n<k:tag id="a"/>');
  t.regex(flat, /ListFactoryBean.*<property name="x" ref="a"\/>/);
  t.regex(flat, /"c"/);
  t.deepEqual(origins, ['a app.xml:3', 'b app.xml:3']);
});

test('a template may have a byte-order mark, a declaration and CRLF', async (t) => {
  const template = `\ufeff<?xml version="1.0" encoding="UTF-8"?>\r\n${withArgs('é\r\nx')}\r\n`;
  t.deepEqual(textsOf(await run(t, template, '<k:tag/>')), ['é x']);
});

for (const [title, [template, expected, body = '<k:tag/>']] of Object.entries({
  'uses an absent attribute': [
    `\n${withArgs('{{ gone }}')}`,
    /tag\.liquid failed on its line 2: undefined variable: gone/,
  ],
  'is not well-formed': ['<bean class="A">', /malformed-xml/],
  'misspells a tag': ['<bean class="A"><proprety/></bean>', /Did you mean property\?/],
  'writes its own tag': ['<k:tag/>', /does not end/],
  'imports a file': ['<import resource="app.xml"/>', /has an <import>/],
  'includes what is not there': ['{% render "gone" %}', /failed on its line 1: .*gone/],
  'gives two beans for a value': [
    '<bean class="A"/><bean class="B"/>',
    /is not one bean/,
    '<bean class="C"><constructor-arg><k:tag/></constructor-arg></bean>',
  ],
})) {
  test(`a template that ${title} is reported at the tag`, async (t) => {
    const { error } = await run(t, template, `\n${body}`);
    t.regex(error, /^app\.xml:3 /);
    t.regex(error, expected);
  });
}

test('a template that is not Liquid is refused with its own line', async (t) => {
  for (const fault of ['{% if x %}', '{{ x | nonesuch }}', '{% echo x %}']) {
    const { diagnostics } = await t.throwsAsync(run(t, `\n${fault}`, ''), { name: 'DumpError' });
    t.like(diagnostics, [{ id: 'bad-handler', location: { line: 2 } }], fault);
  }
});
