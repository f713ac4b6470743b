import { instance } from '@viz-js/viz';
import test from 'ava';
import { SaxesParser } from 'saxes';
import { graph } from '../../runner/src/doc/doc.js';
import { layOut } from '../src/graph/layout.js';
import { hostile, shop } from './shop.js';

function textsOf(svg) {
  const texts = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  return texts;
}

test('SVG is well-formed, Graphviz reads the DOT, and names stay text in both and in Mermaid', async (t) => {
  const cwd = shop(t).dir;
  const isOdd = (text) => text.startsWith(hostile.slice(0, 14));
  t.true(textsOf(await graph({ cwd, format: 'svg' })).some(isOdd));
  t.true(textsOf((await instance()).renderString(await graph({ cwd, format: 'dot' }), { format: 'svg' })).some(isOdd));
  const mermaid = await graph({ cwd, format: 'mermaid' });
  t.regex(mermaid, /^flowchart LR\n[\s\S]*n\d+ -->\|"pool"\| n\d+/);
  t.notRegex(mermaid, /<img|<\/script|\]-->/);
});

test('a graph can be of a bean, of a file or of the files, with or without infrastructure', async (t) => {
  const cwd = shop(t).dir;
  const nodes = async (choice) =>
    (await graph({ cwd, format: 'dot', ...choice })).match(/(?<=^ {2}n\d+ \[label=")[\w.#]+/gm);
  t.deepEqual(await nodes({ bean: 'pool' }), ['pool', 'orders']);
  t.deepEqual(await nodes({ file: 'data.xml' }), ['pool']);
  t.deepEqual(await nodes({ graph: 'files' }), ['app.xml', 'data.xml']);
  t.false((await nodes({})).includes('internalTransactionAdvisor'));
  t.true((await nodes({ infrastructure: true })).includes('internalTransactionAdvisor'));
  await t.throwsAsync(nodes({ bean: 'pol' }), { message: /no bean "pol"/ });
});

test('the boxes of files do not cover each other', async (t) => {
  const node = (group, at) => ({ label: 'bean'.repeat(1 + (at % 5)), detail: 'Class', looks: [], group });
  const nodes = [...'aaaabbbbccddee'].map(node);
  const edges = [
    [0, 1],
    [4, 5],
    [5, 9],
    [8, 9],
    [10, 11],
  ].map(([from, to]) => ({ from, to, kind: 'ref' }));
  const { groups } = await layOut({ title: '', nodes, edges });
  const covers = (a, b) =>
    a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  t.deepEqual(
    groups.map((a) => groups.some((b) => covers(a, b))),
    Array(5).fill(false),
  );
});
