// Writes the snapshots of the examples that have a build, with the plugins that are in dist.
import path from 'node:path';
import { buildTools } from '../test/support/builds.js';
import { root } from './root.js';

const commands = {
  'maven-webapp': ['mvn', '--quiet', 'spring-dump:dump'],
  upgrade: ['mvn', '--quiet', 'spring-dump:dump'],
  boot: ['mvn', '--quiet', 'spring-dump:dump'],
  'gradle-multi-project': ['gradle', '--quiet', 'springDump'],
};
const tools = buildTools('examples');
for (const [name, command] of Object.entries(commands)) {
  const { failed, all, shortMessage } = await tools.run(path.join(root, 'examples', name), command);
  console.error(failed ? `${name}: ${shortMessage}\n${all}` : `${name}: written`);
  if (failed) process.exitCode = 1;
}
await tools.close();
