import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { jars } from '../../scripts/jars.js';
import { root } from '../../scripts/root.js';

export { jars, root };

/** A jar set, and any further entries, as `--classpath` takes them. */
export const classpathOf = (set, ...more) => [...more, ...jars(set)].join(path.delimiter);

/** A temporary project made from a map of paths to text, bytes or JSON. It is removed when the test ends. */
export function project(t, files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-test-')));
  t.teardown(() => fs.rmSync(dir, { recursive: true, force: true }));
  const at = (file) => path.join(dir, file);
  const read = (file) => fs.readFileSync(at(file), 'utf8');
  const write = (more) => {
    for (const [file, content] of Object.entries(more)) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true });
      const raw = typeof content === 'string' || content instanceof Uint8Array;
      fs.writeFileSync(at(file), raw ? content : JSON.stringify(content, null, 2));
    }
  };
  write(files);
  return {
    dir,
    at,
    read,
    write,
    exists: (file) => fs.existsSync(at(file)),
    /** Replaces text in a file, and throws if it is not there. */
    edit(file, from, to) {
      if (!read(file).includes(from)) throw new Error(`${file} does not hold ${from}`);
      write({ [file]: read(file).replace(from, () => to) });
    },
    /** Runs the built CLI in the project, and resolves to `{ exitCode, stdout, stderr }`. */
    run: (args, options = {}) =>
      execa(process.execPath, [path.join(root, 'dist/cli.js'), ...args], {
        cwd: dir,
        reject: false,
        stripFinalNewline: false,
        ...options,
      }),
  };
}

const known = 'aop|batch|cache|context|jdbc|jee|jms|lang|mvc|oxm|security|task|tx|util|websocket|p|c';

/** Wraps `body` in `<beans>`, declaring the Spring namespaces that it uses. `body` starts on line 2. */
export function beans(body, attributes = '') {
  const base = 'http://www.springframework.org/schema';
  const used = [...new Set(body.match(new RegExp(`(?<=[<\\s])(${known})(?=:[\\w-])`, 'g')))];
  const declared = used.map((prefix) => ` xmlns:${prefix}="${base}/${prefix}"`).join('');
  const locations = ['beans', ...used.filter((prefix) => prefix.length > 1)]
    .map((name) => `${base}/${name} ${base}/${name}/spring-${name}.xsd`)
    .join(' ');
  const xsi = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${locations}"`;
  return `<beans xmlns="${base}/beans"${declared} ${xsi} ${attributes}>\n${body}\n</beans>\n`;
}
