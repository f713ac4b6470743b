import fs from 'node:fs';
import path from 'node:path';
import { type Module, pathIn, warSetting, webappOf } from './facts.js';
import { filesBelow, selector } from './files.js';
import { childOf, isTrue, patternsOf, textOf } from './war-layers.js';

export interface WebResource {
  /** Its path in the war. */
  name: string;
  file: string;
  filtered: boolean;
}

const webXml = 'WEB-INF/web.xml';

/**
 * The configuration that the war plugin's `webXml` and `webResources` bring from outside the webapp folder, over which
 * they win. Nothing, unless there is a web.xml or Spring XML among it.
 */
export function webResourcesOf(module: Module): WebResource[] {
  const descriptor = warSetting(module, 'webXml')?.value?.trim();
  const resources = [
    ...(descriptor ? [{ name: webXml, file: pathIn(module, descriptor), filtered: false }] : []),
    ...(warSetting(module, 'webResources')?.children ?? []).flatMap((settings) => {
      const directory = textOf(settings, 'directory');
      if (!directory) return [];
      const folder = pathIn(module, directory);
      const takes = selector(patternsOf(childOf(settings, 'includes')), patternsOf(childOf(settings, 'excludes')));
      const target = textOf(settings, 'targetPath')?.replaceAll('\\', '/') ?? '';
      return filesBelow(folder)
        .filter((name) => /\.(xml|properties)$/.test(name) && takes(name))
        .map((name) => ({
          name: path.posix.join('.', target, name),
          file: path.join(folder, name),
          filtered: isTrue(settings, 'filtering'),
        }));
    }),
  ].filter(({ name, file }) => fs.existsSync(file) && file !== path.join(webappOf(module), name));
  const shapesContexts = ({ name, file }: WebResource): boolean =>
    name === webXml || (/^WEB-INF\/.*\.xml$/.test(name) && fs.readFileSync(file).includes('springframework.org'));
  return resources.some(shapesContexts) ? resources : [];
}
