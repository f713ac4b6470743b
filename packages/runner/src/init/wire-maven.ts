import fs from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../discovery/layout.js';
import { pluginVersion } from '../discovery/plugin-files.js';
import { parentIn, reactorPoms } from '../discovery/reactor.js';
import { editBuildFile, type Wiring } from './edit.js';
import { addToPom, pomLines, updateChildPom } from './pom.js';

/** Adds the plugin to each POM of the build that inherits from no other one, and returns what to tell the user. */
export function wireMaven({ top, root, repository: folder, vendored }: Wiring): string[] {
  const poms = reactorPoms(top);
  const repository = relativeTo(top, folder);
  const wiring = { version: pluginVersion(), repository, inReactor: poms.length > 1, vendored };
  const notes = poms.flatMap((pom) => {
    const edit = parentIn(poms, pom) ? updateChildPom : addToPom;
    if (edit === updateChildPom && edit(fs.readFileSync(pom.file, 'latin1'), wiring).status === 'present') return [];
    return editBuildFile({ root, file: pom.file, repository, lines: pomLines(wiring) }, (text) => edit(text, wiring));
  });
  return [...notes, ...(wiring.inReactor ? markTop(top) : [])];
}

/** Maven takes the nearest folder with `.mvn` for the top, and without one the folder that it was started in. */
function markTop(top: string): string[] {
  if (fs.existsSync(path.join(top, '.mvn'))) return [];
  fs.mkdirSync(path.join(top, '.mvn'));
  fs.writeFileSync(path.join(top, '.mvn/.gitkeep'), '');
  return ['Created .mvn at the top, so that a build started in a module finds the plugin too.'];
}
