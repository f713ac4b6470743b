import { openClasspath } from '../../packages/core/src/classpath/open.js';
import { styles } from '../../packages/core/src/dump/format.js';
import { readDump } from '../../packages/core/src/dump/read.js';
import { writeDump } from '../../packages/core/src/dump/write.js';
import { expandNative } from '../../packages/core/src/engine/reader/expand.js';
import { expandOnJvm } from '../../packages/jvm/src/expand.js';
import { judge } from './judge.js';
import { verify } from './verifier.js';

/**
 * Runs a suite through both engines and plain Spring. Returns for each case `{ name, accepted, jvm, native, faults }`,
 * where `jvm` and `native` are `agrees`, `differs`, or `elsewhere` for a refusal at another place than Spring's. Or
 * `native` is the reason for which that engine declined. A case that is an edit of another, its `original`, also says whether Spring takes it for `changed`.
 */
export async function conform(suite, dir, { styled = () => styles } = {}) {
  const classpath = openClasspath(suite.classpath);
  const requests = suite.cases.map(({ name, files, root, profiles, properties }) => {
    return { name, files, root, profiles, properties };
  });
  const onJvm = await expandOnJvm(requests, { classpath, java: suite.java });
  const dumps = onJvm.map(({ model }, index) => (model ? styled(index).map((style) => written(model, style)) : []));
  const snapshots = suite.cases.map(({ original }) => {
    const model = original && onJvm[suite.cases.findIndex(({ name }) => name === original)].model;
    return model && writeDump(model);
  });
  const jobs = requests.map((request, index) => {
    return { ...request, dumps: [...dumps[index].map(({ text }) => text), snapshots[index] ?? []].flat() };
  });
  const verdicts = await verify(jobs, suite, dir);
  const results = [];
  for (const [index, request] of requests.entries()) {
    const native = await expandNative(request, { classpath, coveredOnly: true }).catch((error) => {
      return { status: 'crashed', diagnostics: [{ id: 'crash', message: error.stack }] };
    });
    const evidence = {
      spring: verdicts[index],
      jvm: onJvm[index],
      native,
      dumps: dumps[index],
      snapshot: snapshots[index],
    };
    results.push({ ...suite.cases[index], ...judge(suite, suite.cases[index], evidence) });
  }
  return results;
}

/** The faults of all cases, each after its case's name. */
export const faultsOf = (results) => results.flatMap(({ name, faults }) => faults.map((text) => `${name}: ${text}`));

/** One style for each case, in turn. */
export const oneStyle = (index) => [styles[index % styles.length]];

/** A dump, and the plain dump of what our reader makes of it, which is what `check` would compare. */
function written(model, style) {
  const text = writeDump(model, { style });
  try {
    return { style, text, reread: writeDump(readDump(text, 'dump.xml')) };
  } catch (error) {
    return { style, text, reread: error.message };
  }
}
