import test from 'ava';
import { beans } from '../../../test/support/project.js';
import { compareModels } from '../../core/src/compare/compare.js';
import { dumpOf, modelOf, namesOf, propertyOf, workspace } from './support.js';

const data = 'http://www.springframework.org/schema/data/jpa';
const jpa = 'org.springframework.data.jpa.repository';
const tag = (attributes = '') =>
  beans(`<jpa:repositories base-package="shop" ${attributes}/>`, `xmlns:jpa="${data}"`).replace(
    'schemaLocation="',
    `$&${data} ${data}/spring-jpa.xsd `,
  );
const config = (name, attributes = '') =>
  `@Configuration @${jpa}.config.EnableJpaRepositories(${attributes}) public class ${name} {}`;
const repository = (name, more = '') => `public interface ${name} extends ${jpa}.JpaRepository<Item, Long> ${more} {}`;
const shelves = [...'ABCDEFGH'].map((letter) => `Shelf${letter}`);

const java = [
  'public class Item {}',
  `@org.springframework.stereotype.Repository("stock") ${repository('Items')}`,
  ...shelves.map((name) => repository(name)),
  'public class ShelfACustom {}',
  config('Config'),
  config('Changed', 'transactionManagerRef = "other", repositoryBaseClass = Item.class'),
];
const few = '<repository:include-filter type="regex" expression=".*Items"/>';
const contexts = {
  xml: tag(),
  again: tag(),
  few: tag(`xmlns:repository="${data.replace('jpa', 'repository')}"`).replace(
    /\/>(?=\n<\/beans)/,
    `>${few}</jpa:repositories>`,
  ),
  changed: tag('transaction-manager-ref="other" base-class="shop.Item" repository-impl-postfix="Custom"'),
  java: { classes: ['shop.Config'] },
  javaChanged: { classes: ['shop.Changed'] },
};
const linesOf = (outcome) => dumpOf(outcome).split('\n').length;
const changesOf = (before, after, bean) =>
  compareModels(modelOf(before), modelOf(after)).flatMap((change) => (change.bean === bean ? [change.path] : []));

for (const set of ['data-1.11', 'data-2.7', 'data-3.5', 'data-4.2']) {
  test.serial(`${set}: repositories have their own names, in a short dump that is the same each time`, async (t) => {
    const got = await (await workspace({}, java, set)).expand(contexts);
    for (const outcome of [got.xml, got.java]) {
      t.true(namesOf(outcome).includes('stock') && namesOf(outcome).includes('shelfA'));
      t.notRegex(dumpOf(outcome), /springdump|invented/);
    }
    t.is(dumpOf(got.again), dumpOf(got.xml));
    t.deepEqual(namesOf(got.again), namesOf(got.xml));
    t.true((linesOf(got.xml) - linesOf(got.few)) / shelves.length < 60);
    t.true(dumpOf(got.java).length < dumpOf(got.xml).length * 1.5);

    for (const paths of [changesOf(got.xml, got.changed, 'stock'), changesOf(got.java, got.javaChanged, 'stock')]) {
      t.deepEqual(paths.toSorted(), ['repositoryBaseClass', 'transactionManager']);
    }
    t.true(changesOf(got.xml, got.changed, 'shelfA').includes('customImplementation'));

    if (set < 'data-3') return;
    const owners = [...shelves.map((name) => name.replace('S', 's')), 'stock'];
    for (const outcome of [got.xml, got.java]) {
      t.deepEqual(
        owners.map((name) => propertyOf(outcome, name, 'namedQueries').bean),
        owners.map((_, number) => `jpa.named-queries#${number}`),
      );
    }
  });
}
