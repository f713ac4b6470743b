import fs from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { root } from '../../scripts/root.js';

/** Where the tests look for the public corpus. */
export const corpusFolder = path.join(root, '../shared/corpus');

/** The corpus's applications: the jar set of each, its classpath roots, and its contexts of more than one file. */
export const applications = [
  {
    folder: 'petclinic',
    set: 'app-petclinic',
    classes: 'src/main/resources',
    contexts: {
      ...Object.fromEntries(
        ['jdbc', 'jpa', 'spring-data-jpa'].map((profile) => [
          profile,
          { files: 'src/main/resources/spring/{business,tools}-config.xml', profiles: [profile] },
        ]),
      ),
      web: { files: 'src/main/resources/spring/mvc-core-config.xml' },
    },
  },
  {
    folder: 'jpetstore',
    set: 'app-jpetstore',
    classes: 'src/main/webapp',
    contexts: {
      root: { files: 'src/main/webapp/WEB-INF/applicationContext.xml' },
      web: { files: 'src/main/webapp/WEB-INF/spring-mvc.xml' },
    },
  },
  { folder: 'dspace', set: 'spring-6.2', classes: '.', contexts: { api: { files: 'api/*.xml' } } },
  {
    folder: 'spring-batch/spring-batch-samples',
    set: 'app-batch',
    classes: '.',
    contexts: {},
    eachFileIsAContext: true,
  },
  { folder: 'spring-batch/spring-batch-integration', set: 'app-batch', classes: '.', contexts: {} },
];

export const filesOf = (dir, pattern) => glob.sync(pattern, { cwd: dir, absolute: true }).sort();

/** Each XML file below `dir` as a case, named by its path from `base`. */
export function fileCases(dir, base = dir) {
  return filesOf(dir, '**/*.xml').map((file) => ({ name: path.relative(base, file), files: [file], root: base }));
}

/** The classpath roots of a folder: itself, and in the public corpus each module and application. */
export function classpathRoots(dir) {
  const modules = glob.sync('spring-framework/*', { cwd: dir, absolute: true, onlyDirectories: true }).sort();
  return [dir, ...modules, ...applicationsIn(dir).map(({ classes }) => classes)];
}

/** Those of the applications that `dir` holds, with absolute paths, and with their files and contexts as cases. */
export function applicationsIn(dir) {
  return applications
    .filter(({ folder }) => fs.existsSync(path.join(dir, folder)))
    .map(({ folder, set, classes, contexts }) => {
      const home = path.join(dir, folder);
      const whole = Object.entries(contexts).map(([name, { files, profiles }]) => {
        return { name: `${folder}#${name}`, files: filesOf(home, files), root: dir, profiles };
      });
      return { folder, set, classes: path.join(home, classes), cases: [...fileCases(home, dir), ...whole] };
    });
}
