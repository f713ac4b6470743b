import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { modelOf } from '../../../../test/support/models.js';
import { beans, jars, project } from '../../../../test/support/project.js';
import { expandOnJvm } from '../../../jvm/src/expand.js';
import { openClasspath } from '../../src/classpath/open.js';
import { expandNative } from '../../src/engine/reader/expand.js';
import { BeanIndex } from '../../src/model/bean-index.js';
import { mergeBean } from '../../src/model/merge.js';
import { javac } from '../classpath/support.js';

const some = (...parts) => fc.subarray(parts).map((chosen) => chosen.join(' '));
const word = fc.constantFrom('x', 'y', 'z');
const item = fc.oneof(
  word.map((text) => `<value>${text}</value>`),
  word.map((name) => `<ref bean="${name}"/>`),
  fc.constantFrom('<null/>', '<bean class="Inner"/>', '<list><value>x</value></list>'),
);
const several = (part) => fc.array(part, { maxLength: 3 }).map((parts) => parts.join(''));
const contents = {
  list: several(item),
  array: several(item),
  set: several(item),
  map: several(fc.tuple(word, item).map(([key, value]) => `<entry key="${key}">${value}</entry>`)),
  props: several(fc.tuple(word, word).map(([key, value]) => `<prop key="${key}">${value}</prop>`)),
};
const collection = (...kinds) =>
  fc
    .constantFrom(...kinds)
    .chain((kind) =>
      fc
        .tuple(some('merge="true"', kind === 'props' ? '' : 'value-type="int"'), contents[kind])
        .map(([attributes, content]) => `<${kind} ${attributes}>${content}</${kind}>`),
    );
const holder = (tag, attributes, value) => value.map((xml) => `<${tag} ${attributes}>${xml}</${tag}>`);
const maybe = (part) => fc.option(part, { nil: '', freq: 2 });

/** A bean whose values mostly fit those of any other, so that most pairs merge. */
const bean = (name, parent) =>
  fc
    .tuple(
      some(
        `class="${name}.C"`,
        `scope="${name}"`,
        'abstract="true"',
        'lazy-init="true"',
        'autowire="byName"',
        'primary="true"',
        'autowire-candidate="false"',
        `depends-on="${name}d"`,
        `init-method="${name}i"`,
        `factory-bean="${name}f"`,
      ),
      fc.constantFrom('', 'destroy-method=""', `destroy-method="${name}d"`),
      some(
        `<meta key="shared" value="${name}"/>`,
        `<meta key="${name}" value="1"/>`,
        `<qualifier type="Q" value="${name}"/>`,
        `<qualifier type="${name}" value="${name}q"/>`,
        `<lookup-method name="make" bean="${name}"/>`,
        '<lookup-method name="same" bean="x"/>',
      ),
      maybe(holder('property', 'name="plain"', item)),
      maybe(holder('property', 'name="sequence"', collection('list', 'array'))),
      maybe(holder('property', 'name="set"', collection('set'))),
      maybe(holder('property', 'name="map"', collection('map'))),
      maybe(holder('property', 'name="props"', collection('props'))),
      maybe(holder('property', 'name="any"', fc.oneof(item, collection(...Object.keys(contents))))),
      maybe(holder('constructor-arg', 'index="1"', collection('list'))),
      maybe(holder('constructor-arg', 'index="0" name="named"', item)),
      maybe(holder('constructor-arg', 'name="named"', collection('set'))),
      maybe(holder('constructor-arg', '', item)),
    )
    .map(([attributes, destroy, ...children]) => {
      const content = children.join('');
      return `<bean id="${name}" ${parent ? `parent="${parent}"` : ''} ${attributes} ${destroy}>${content}</bean>`;
    });

function randomFamilies(count) {
  const families = Array.from({ length: count }, (_, n) =>
    fc.tuple(bean(`a${n}`), bean(`b${n}`, `a${n}`), bean(`c${n}`, `b${n}`)),
  );
  return fc.sample(fc.tuple(...families), { seed: 4, numRuns: 1 })[0];
}

const rootBeans = `
  <bean id="same" class="Root" p:from="root"/>
  <bean id="base" class="Base" p:from="root"/>
  <bean id="middle" parent="base"/>
  <alias name="middle" alias="rootAlias"/>
  <bean id="maker" class="Maker" factory-method="make"/>
  <bean id="table" class="T"><property name="p"><props><prop key="a">1</prop></props></property></bean>
  <beans default-init-method="start" default-destroy-method="stop"><bean id="started" class="S"/></beans>`;

const childBeans = `
  <bean id="same" parent="same" p:own="child"/>
  <bean id="base" class="Shadow" p:from="child"/>
  <bean id="throughRoot" parent="middle"/>
  <alias name="rootAlias" alias="childAlias"/>
  <bean id="throughAliases" parent="childAlias"/>
  <bean id="ampersand" parent="&amp;base"/>
  <bean id="made" parent="maker"/>
  <bean id="optionalInit" parent="started" destroy-method="close"/>
  <bean id="mapOverProps" parent="table">
    <property name="p"><map merge="true"><entry key="b" value="2"/></map></property>
  </bean>
  <bean id="setOverProps" parent="table"><property name="p"><set merge="true"/></property></bean>
  <bean id="orphan" parent="nobody"/>
  <bean id="selfish" parent="selfish"/>
  <bean id="hen" parent="egg"/>
  <bean id="egg" parent="hen"/>`;

/** Without what only Spring's merged definition has: the default scope spelled out, and names made of hashes. */
const comparable = (definition) =>
  JSON.parse(JSON.stringify(definition), (key, value) =>
    (key === 'scope' && value === 'singleton') || (key === 'name' && value.includes('#')) ? undefined : value,
  );

for (const set of ['spring-4.3', 'spring-7.0']) {
  test(`merges as getMergedBeanDefinition of ${set} does`, async (t) => {
    const families = randomFamilies(150);
    const { dir, at } = project(t, {
      'root.xml': beans(`${families.map(([a]) => a).join('\n')}${rootBeans}`),
      'child.xml': beans(`${families.flatMap(([, ...rest]) => rest).join('\n')}${childBeans}`),
      'merged.xml': beans('<merged xmlns="urn:merging" files="root.xml child.xml"/>'),
      'META-INF/spring.handlers': 'urn\\:merging=MergingHandler',
    });
    await javac([path.join(import.meta.dirname, 'MergingHandler.java')], dir, jars(set));
    const request = (name) => ({ name, root: dir, files: [at(`${name}.xml`)], validate: false });
    const [spring] = await expandOnJvm([request('merged')], { classpath: openClasspath([dir, ...jars(set)]) });
    t.is(spring.status, 'expanded', JSON.stringify(spring.diagnostics));
    const outcomes = await Promise.all(['child', 'root'].map((name) => expandNative(request(name))));
    const lineage = outcomes.map(({ model }) => new BeanIndex(model));
    t.is(spring.model.beans.length, lineage[0].byName.size);
    let refused = 0;
    for (const { name, definition } of spring.model.beans) {
      const merged = mergeBean(lineage[0].byName.get(name), lineage);
      t.is(merged.fault !== undefined, definition.class === 'Refused', name);
      if (merged.fault) refused++;
      else t.deepEqual(comparable(merged.definition), comparable(definition), name);
    }
    t.true(refused >= 5 && refused < 60, `${refused} were refused`);
  });
}

test('says which parents were merged, and why one could not be', (t) => {
  const index = new BeanIndex(
    modelOf(`<bean id="a" parent="b"/><bean id="b" parent="gone"><property name="p" value="1"/></bean>`),
  );
  const { parents, fault, definition } = mergeBean(index.byName.get('a'), [index]);
  t.deepEqual(parents, [{ bean: index.byName.get('b'), depth: 0 }]);
  t.deepEqual(fault, { kind: 'missing-parent', name: 'gone', child: parents[0] });
  t.is(definition.properties[0].name, 'p');
});
