// What the seeded edits are written with. An edit changes a sample's map of files.
import { contextFile, java, javaFile } from '../samples/sources.js';

/** `file` is the end of a path, or the name of a class. */
export const replace = (file, from, to) => (files) => {
  const name = Object.keys(files).find((one) => one.endsWith(`/${file}`) || one === javaFile(file));
  if (!files[name]?.includes(from)) throw new Error(`${file} does not hold ${from}`);
  files[name] = files[name].replace(from, () => to);
};

/** Puts beans at the end of a context file, in a `<beans>` that declares their namespaces. */
export const addBeans = (file, body) => (files) => {
  const name = Object.keys(files).find((one) => one.endsWith(`/${file}`));
  files[name] = files[name].replace(/<\/beans>\s*$/, (end) => contextFile(body) + end);
};

const packages = ['~beans.factory', '~beans.factory.annotation', '~context.annotation', '~stereotype'];

export const addClasses = (classes) => (files) => Object.assign(files, java(packages, classes));

export const addFile = (name, text) => (files) => Object.assign(files, { [name]: text });

/** An edit that is meant to stop the start, with the finding that would foresee it. The real start has the last word. */
export const breaks = (line, finding, ...edits) => ({ line, finding, edits });

/** An edit that looks like a fault, and is meant to start. */
export const survives = (line, ...edits) => ({ line, edits });
