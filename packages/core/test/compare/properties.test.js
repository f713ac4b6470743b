import test from 'ava';
import fc from 'fast-check';
import { anyModel } from '../../../../test/support/models.js';
import { compareModels } from '../../src/compare/compare.js';
import { writeDump } from '../../src/dump/write.js';
import { normalise } from '../../src/model/normalise.js';

const copy = (value) => JSON.parse(JSON.stringify(value));

test('a model differs from itself in nothing', (t) => {
  const same = (model) => t.deepEqual(compareModels(model, copy(model), { order: 'registration' }), []);
  fc.assert(fc.property(anyModel, same), { seed: 3, numRuns: 500 });
});

/** Every edit of one leaf, key or array item of the model's JSON, made without knowing what the parts mean. */
function editsOf(node) {
  return Object.entries(node).flatMap(([key, value]) => {
    if (key === 'origin' || key === 'kind') return [];
    const edits = [];
    if (typeof value === 'string' && !['role', 'autowire'].includes(key))
      edits.push(() => Object.assign(node, { [key]: `${value}x` }));
    if (typeof value === 'string' && /#\d$/.test(value))
      edits.push(() => Object.assign(node, { [key]: value.replace(/\d$/, '7') }));
    if (typeof value === 'boolean' || typeof value === 'number')
      edits.push(() => Object.assign(node, { [key]: value === true ? false : value === false || value + 20 }));
    if (['role', 'autowire', 'scope', 'type', 'initMethod'].includes(key) && !node.attributes)
      edits.push(() => delete node[key]);
    if (Array.isArray(node)) edits.push(() => node.splice(Number(key), 1));
    if (Array.isArray(value) && !['beans', 'methods'].includes(key)) edits.push(() => value.reverse());
    return typeof value === 'object' ? [...edits, ...editsOf(value)] : edits;
  });
}

test('any one edit that changes the dump is reported', (t) => {
  let reported = 0;
  const oneEdit = (model, pick) => {
    const edited = copy(model);
    const edits = editsOf(edited);
    edits[pick % edits.length]?.();
    const after = normalise(edited);
    const differs = writeDump(after) !== writeDump(model);
    reported += Number(differs);
    return differs === compareModels(model, after).length > 0;
  };
  fc.assert(fc.property(anyModel, fc.noBias(fc.nat()), oneEdit), { seed: 4, numRuns: 4000 });
  t.true(reported > 2500);
});
