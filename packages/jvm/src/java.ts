import fs from 'node:fs';
import path from 'node:path';
import { fail } from '@spring-dump/core/util';

export interface Java {
  executable: string;
  /** The folder above `bin`, with links followed. */
  home: string;
  /** The installation's `release` file. Empty behind a wrapper script. */
  release: string;
  /** Such as 8 or 17, where `release` says. */
  version?: number;
}

const suffix = process.platform === 'win32' ? '.exe' : '';

/** The Java that was asked for, or else that of JAVA_HOME, or else the first on the PATH. */
export function findJava(wanted?: string): Java {
  const executable = locateJava(wanted);
  const home = path.dirname(path.dirname(fs.realpathSync(executable)));
  // Java 8's JDK keeps its JRE in a folder of its own.
  const folders = path.basename(home) === 'jre' ? [home, path.dirname(home)] : [home];
  const file = folders.map((folder) => path.join(folder, 'release')).find(isFile);
  const release = file ? fs.readFileSync(file, 'utf8') : '';
  const version = Number(/^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(release)?.[1]) || undefined;
  if (version && version < 8) {
    fail('no-java', `Java ${version} in ${home} is too old`, { remedy: 'Set JAVA_HOME to Java 8 or later.' });
  }
  return { executable, home: file ? path.dirname(file) : home, release, version };
}

/** A tool of the same JDK, such as `javac`. */
export function toolOf(java: Java, name: string): string | undefined {
  const folders = [path.join(java.home, 'bin'), path.dirname(java.executable)];
  return folders.map((folder) => path.join(folder, name + suffix)).find(isFile);
}

function locateJava(wanted?: string): string {
  const { JAVA_HOME: home } = process.env;
  if (wanted) {
    const found = (path.basename(wanted) === wanted ? onPath(wanted) : undefined) ?? inPlace(wanted);
    return (
      found ?? fail('no-java', `there is no Java at ${wanted}`, { remedy: 'Name a JDK folder or a java program.' })
    );
  }
  if (home) {
    const remedy = 'Point JAVA_HOME at a JDK, or unset it to use the java on the PATH.';
    return inPlace(home) ?? fail('no-java', `JAVA_HOME is ${home}, which has no bin/java`, { remedy });
  }
  return (
    onPath('java') ??
    fail('no-java', 'the JVM engine needs Java, and there is none in JAVA_HOME or on the PATH', {
      remedy: 'Install the Java that the project runs on, and set JAVA_HOME to it.',
    })
  );
}

const inPlace = (place: string): string | undefined =>
  [path.resolve(place, 'bin', `java${suffix}`), path.resolve(place), path.resolve(place + suffix)].find(isFile);

const onPath = (name: string): string | undefined =>
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(Boolean)
    .map((folder) => path.resolve(folder, name.endsWith(suffix) ? name : name + suffix))
    .find(isFile);

function isFile(file: string): boolean {
  try {
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Java takes the encoding of file names from the locale, and without UTF-8 cannot open a non-ASCII path. */
export function javaEnvironment(): NodeJS.ProcessEnv {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  if (process.platform !== 'linux') return process.env;
  const claimsUtf8 = /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '');
  const hasNeutral = ['C.utf8', 'C.UTF-8'].some((name) => fs.existsSync(`/usr/lib/locale/${name}`));
  return claimsUtf8 && !hasNeutral ? process.env : { ...process.env, LC_ALL: 'C.UTF-8' };
}

/** Every argument that the user gives the JVM, in the config or in the environment. */
export function javaOptions(jvmArgs: string[]): string {
  const { JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS } = process.env;
  return [...jvmArgs, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS, _JAVA_OPTIONS].join(' ');
}
