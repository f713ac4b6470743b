import fs from 'node:fs';
import path from 'node:path';
import { type Layout, relativeTo } from './layout.js';

/** A location that a web context was given, as a config has it. */
export function configLocation(written: string, layout: Layout): string {
  if (written.startsWith('file:')) return inProject(written, layout) ?? written;
  const inWebapp = path.join(layout.webappFolder, written);
  const packaged = /^\/?WEB-INF\/classes\/(.*)/.exec(written)?.[1];
  const location = packaged && !fs.existsSync(inWebapp) ? `classpath:${packaged}` : written;
  const resource = /^classpath\*?:\/*(.*)/.exec(location)?.[1];
  if (resource === undefined) return relativeTo(layout.root, inWebapp);
  if (layout.classpath) return location;
  const source = layout.resourceFolders.map((folder) => path.join(folder, resource)).find(fs.existsSync);
  return source ? relativeTo(layout.root, source) : location;
}

/** An initializer may build a URL from `getRealPath`, which differs from one checkout to the next. */
function inProject(url: string, { root, webappFolder }: Layout): string | undefined {
  const file = path.normalize(url.replace(/^file:(\/\/(?=\/))?(\/(?=[a-z]:))?/i, '').replaceAll('%20', ' '));
  return file.startsWith(webappFolder + path.sep) ? relativeTo(root, file) : undefined;
}
