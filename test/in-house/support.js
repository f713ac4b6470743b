import { openClasspath } from '../../packages/core/src/classpath/open.js';
import { expandNative } from '../../packages/core/src/engine/reader/expand.js';
import { loadHandlers } from '../../packages/core/src/engine/user-handlers/load.js';
import { summary } from '../support/engines.js';
import { beans, jars, project } from '../support/project.js';

/** A context whose prefix `k` has no schema. `body` starts on line 2. */
export const app = (body) => beans(body, 'xmlns:k="urn:kit"');

/** Expands `body` in the TypeScript engine, with `entry` as the config's handler of `k`. */
export async function expandWith(t, entry, files, body, options = {}) {
  const p = project(t, { 'app.xml': app(body), ...files });
  const handlers = await loadHandlers({ 'urn:kit': entry }, p.dir);
  const classpath = openClasspath(jars('spring-6.2'));
  const request = { name: 'app', files: [p.at('app.xml')], root: p.dir };
  return summary(await expandNative(request, { classpath, handlers, ...options }), p.dir);
}
