import test from 'ava';
import { beans, jars } from '../../../test/support/project.js';
import { dumpOf, workspace } from './support.js';

const shop = await workspace();

test('Dubbo 3.3, which learns from the verifier that optional jars are missing, expands each time', async (t) => {
  const uri = 'http://dubbo.apache.org/schema/dubbo';
  const xml = beans('<dubbo:application name="shop"/>', `xmlns:dubbo="${uri}"`).replace(
    'schemaLocation="',
    `$&${uri} ${uri}/dubbo.xsd `,
  );
  const context = { xml, network: false };
  const outcomes = await shop.expand({ a: context, b: context, c: context }, { roots: jars('dubbo-3.3') });
  for (const outcome of Object.values(outcomes)) t.regex(dumpOf(outcome), /class="[\w.]+\.ApplicationConfig"/);
});
