import fs from 'node:fs';
import { distPath } from '@spring-dump/core/util';

export const pluginGroup = 'io.github.springdump';

/** Both plugins have the version of the package. */
export function pluginVersion(): string {
  return JSON.parse(fs.readFileSync(distPath('package.json'), 'utf8')).version;
}

/** The path of a plugin's jar, which is not there if the package was built without Maven. */
export function pluginJar(tool: 'maven' | 'gradle'): string {
  const [artifact, version] = [`spring-dump-${tool}-plugin`, pluginVersion()];
  return distPath(`repository/${pluginGroup.replaceAll('.', '/')}/${artifact}/${version}/${artifact}-${version}.jar`);
}
