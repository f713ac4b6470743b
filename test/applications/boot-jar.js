import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';

/** Packs compiled classes and their libraries as Spring Boot's build plugins lay them out, and gives the jar's path. */
export function packBootJar(dir, [classes, ...libraries], main) {
  const names = fs.readdirSync(classes, { recursive: true });
  const entries = [
    ['META-INF/MANIFEST.MF', Buffer.from(`Manifest-Version: 1.0\r\nStart-Class: ${main}\r\n\r\n`)],
    ...names
      .filter((name) => fs.statSync(path.join(classes, name)).isFile())
      .map((name) => [`BOOT-INF/classes/${name.replaceAll(path.sep, '/')}`, fs.readFileSync(path.join(classes, name))]),
    ...libraries.map((jar) => [`BOOT-INF/lib/${path.basename(jar)}`, fs.readFileSync(jar)]),
  ];
  const file = path.join(dir, 'target/application.jar');
  fs.writeFileSync(file, zipSync(Object.fromEntries(entries), { level: 0 }));
  return file;
}
