import { structuredPatch } from 'diff';
import { compareModels } from '../../packages/core/src/compare/compare.js';
import { readDump } from '../../packages/core/src/dump/read.js';
import { writeDump } from '../../packages/core/src/dump/write.js';
import { declineReason } from './declines.js';
import { failsAtSamePlace } from './places.js';

/** Holds what both engines made of one case against Spring's verdict. */
export function judge(suite, { expected, declinable }, { spring, jvm, native, dumps, snapshot }) {
  const jvmFaults = disagreement(spring, jvm) ?? dumpFaults(spring, jvm, dumps);
  const declined = native.status === 'declined' ? declineReason(native.reason, suite.covered, declinable) : undefined;
  const nativeFaults = declined ? [] : (disagreement(spring, native) ?? engineDifferences(jvm, native));
  const faults = [...jvmFaults.map((text) => `jvm: ${text}`), ...nativeFaults.map((text) => `native: ${text}`)];
  // A fixture with a slip in it would be refused by all three, and test nothing.
  if (suite.line === '6.2' && expected && spring.accepted !== (expected === 'accepted')) {
    faults.push(`fixture: it should be ${expected}, but Spring ${verdictOf(spring)}`);
  }
  const seen = snapshot && jvm.model && spring.accepted ? spring.differences.at(-1) : undefined;
  if (seen) faults.push(...checkFaults(seen, compareModels(readDump(snapshot, 'snapshot.xml'), jvm.model)));
  const agreement = (found, { diagnostics }) => {
    if (found.length > 0) return 'differs';
    return spring.accepted || failsAtSamePlace(spring.place, diagnostics) ? 'agrees' : 'elsewhere';
  };
  return {
    accepted: spring.accepted,
    changed: seen && seen.length > 0,
    jvm: agreement(jvmFaults, jvm),
    native: declined ?? agreement(nativeFaults, native),
    faults,
    places: spring.accepted
      ? undefined
      : { spring: spring.place, reason: spring.reason, jvm: jvm.diagnostics?.[0], native: native.diagnostics?.[0] },
  };
}

/** `check` must report a change exactly if Spring's definitions differ from the snapshot's. */
function checkFaults(differences, [change]) {
  // This number counts the comments and white space before an advice. `check` goes by its rank, as Spring does.
  const order = / \/ property declarationOrder: /;
  const defaultTimeout = / field timeoutString: Spring has (nothing, the dump 'text -1'|'text -1', the dump nothing)$/;
  const difference = differences.find((text) => !order.test(text) && !defaultTimeout.test(text));
  if (difference && !change) return [`check: it sees no change, but ${difference}`];
  return change && differences.length === 0
    ? [`check: it sees a change in ${change.bean} ${change.path}, and Spring none`]
    : [];
}

const verdictOf = (spring) => (spring.accepted ? 'accepts it' : `rejects it: ${spring.reason}`);

function disagreement(spring, outcome) {
  if (outcome.status === (spring.accepted ? 'expanded' : 'failed')) return undefined;
  const [first] = outcome.diagnostics ?? [outcome.reason];
  return [`${outcome.status}${first ? ` (${first.id}: ${first.message})` : ''}, but Spring ${verdictOf(spring)}`];
}

function dumpFaults(spring, { model }, dumps) {
  if (!model) return [];
  const plain = writeDump(model);
  const faults = dumps.map(({ style, reread }, index) => {
    const misread = reread === plain ? [] : [`it reads back differently\n${excerpt(plain, reread)}`];
    // Spring trims a bean's class attribute, so no dump can give back the spaces that a handler left around a class.
    const differences = spring.differences[index].filter((text) => !isPaddedClass(text));
    return [...differences, ...misread].map((text) => `${style} dump: ${text}`);
  });
  // The other styles would repeat the first one's faults.
  return faults.find((found) => found.length > 0) ?? [];
}

function isPaddedClass(difference) {
  const [, original, loaded] = / \/ class: Spring has '(.*)', the dump '(.*)'$/s.exec(difference) ?? [];
  return original !== undefined && original.trim() === loaded;
}

function engineDifferences({ model: reference }, { model }) {
  if (!reference || !model) return [];
  const views = {
    bytes: writeDump,
    'order of registration': ({ beans }) => beans.map(({ name }) => `${name}\n`).join(''),
    'source lines': ({ beans }) => beans.map((bean) => `${bean.name} ${placeOf(bean)}\n`).join(''),
  };
  for (const [what, view] of Object.entries(views)) {
    const [expected, actual] = [view(reference), view(model)];
    if (expected !== actual) return [`not the JVM engine's ${what}\n${excerpt(expected, actual)}`];
  }
  return [];
}

const placeOf = ({ origin: { location } }) => `${location?.file}:${location?.line}`;

function excerpt(expected, actual) {
  const { hunks } = structuredPatch('', '', expected, actual, '', '', { context: 2 });
  return hunks
    .flatMap((hunk) => hunk.lines)
    .slice(0, 16)
    .join('\n');
}
