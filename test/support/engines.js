// Runs tables of small contexts through both engines, with one JVM for each table.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openClasspath } from '../../packages/core/src/classpath/open.js';
import { writeDump } from '../../packages/core/src/dump/write.js';
import { expandNative } from '../../packages/core/src/engine/reader/expand.js';
import { expandOnJvm } from '../../packages/jvm/src/expand.js';
import { jars } from './project.js';

/**
 * Each case is the content of `app.xml`, or `{ files, main, ...request }`, and gets a folder of its own.
 * `shared` holds the files of a classpath folder, and `entries` gives the entries before Spring's for that folder.
 * `handlers` are for the TypeScript engine. Resolves to `{ native, jvm }` for each case.
 */
export async function expandBoth(cases, options = {}) {
  const { set = 'spring-6.2', shared = {}, entries = (folder) => [folder], handlers, jvmArgs } = options;
  const top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-test-')));
  try {
    const classes = write(path.join(top, 'classes'), shared);
    const requests = cases.map((given, index) => {
      const { files, main = ['app.xml'], ...rest } = given.files ? given : { files: { 'app.xml': given } };
      const root = write(path.join(top, `case${index}/project`), files);
      const located = main.map((file) => (file.startsWith('classpath') ? file : path.join(root, file)));
      return { name: `case${index}`, files: located, root, ...rest };
    });
    const classpath = openClasspath([...(await entries(classes)), ...jars(set)]);
    const onJvm = expandOnJvm(requests, { classpath, jvmArgs });
    const native = [];
    for (const request of requests)
      native.push(await expandNative(request, { classpath, handlers, coveredOnly: true }));
    return (await onJvm).map((jvm, index) => {
      const { root } = requests[index];
      return { native: summary(native[index], root), jvm: summary(jvm, root) };
    });
  } finally {
    fs.rmSync(top, { recursive: true, force: true });
  }
}

/**
 * Registers a test for each `title: [case, expected]`. Both engines have to give the same dump and trace each bean to the
 * same place, or both refuse. `expected` is text that the dump holds, apart from line breaks and indentation; a function
 * of the test and the result; or `refused(…)`.
 */
export function agreeOn(test, table, { label = '', ...options } = {}) {
  const rows = Object.entries(table);
  let batch;
  for (const [index, [title, [, expected]]] of rows.entries()) {
    test(`${label}${title}`, async (t) => {
      batch ??= expandBoth(
        rows.map(([, [given]]) => given),
        options,
      );
      const results = await batch;
      const { native, jvm } = results[index];
      for (const [engine, result] of Object.entries({ jvm, native })) {
        if (typeof expected === 'function') expected(t, result, engine);
        else t.true(result.flat?.includes(expected) ?? false, `${engine} gave ${result.flat ?? result.error}`);
      }
      t.is(native.dump, jvm.dump);
      t.deepEqual(native.origins, jvm.origins);
    });
  }
}

/** Expects an error, whose text `file:line id: message remedy` matches. */
export const refused =
  (pattern) =>
  (t, { error, flat }, engine) =>
    t.regex(error ?? `the dump ${flat}`, pattern, engine);

export function summary(outcome, root) {
  const place = (location) => (location ? `${path.relative(root, location.file)}:${location.line ?? ''}` : '');
  if (outcome.status === 'declined') return { error: `declined: ${outcome.reason.message}` };
  if (outcome.status === 'failed') {
    const [{ id, message, location, remedy }] = outcome.diagnostics;
    return { error: `${place(location)} ${id}: ${message} ${remedy}`, diagnostics: outcome.diagnostics };
  }
  const { model, warnings } = outcome;
  const dump = writeDump(model);
  const flat = dump.replace(/^.*?<beans[^>]*>|<\/beans>\s*$/gs, '').replace(/\n\s*/g, '');
  const origins = model.beans.map(
    ({ name, origin, overrode = [] }) =>
      `${name} ${[origin, ...overrode.map((each) => each.origin)].map((each) => place(each.location))}`,
  );
  return { model, warnings, dump, flat, origins };
}

function write(folder, files) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (content.linkTo) fs.symlinkSync(content.linkTo, file);
    else fs.writeFileSync(file, content);
  }
  return folder;
}
