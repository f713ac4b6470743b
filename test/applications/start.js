// Really starts a compiled application, with nothing of spring-dump in its JVM, and reads its contexts' definitions.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { jars } from '../support/project.js';
import { javac, writeFiles } from './javac.js';

/** The CGLIB of old Springs and the XStream of Batch 3 use reflection that Java 17 has to be told to allow. */
const opened = [
  'base/java.lang',
  'base/java.lang.reflect',
  'base/java.text',
  'base/java.util',
  'desktop/java.awt.font',
];
const javaFlags = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  ...opened.map((name) => `--add-opens=java.${name}=ALL-UNNAMED`),
];

/** For each way to start an application, the arguments of `java` that leave a report in the file `report`. */
const launchers = {
  xml({ classpath }, { name, locations }, report) {
    return ['-cp', joined([...classpath, reporter()]), 'XmlStarter', report, name, locations.join(',')];
  },
  boot({ classpath }, { main }, report) {
    const factories = `${report}-factories`;
    writeFiles(factories, {
      'META-INF/spring.factories': 'org.springframework.context.ApplicationListener=BootReporter',
    });
    const entries = joined([...asPackaged(classpath), reporter(), factories]);
    return [`-Dstarted.report=${report}`, '-Dserver.address=127.0.0.1', '-Dserver.port=0', '-cp', entries, main];
  },
  web({ dir, classpath: all }, { webapp = 'src/main/webapp' }, report) {
    const tomcat = tomcatFor(all);
    const classpath = asPackaged(all).filter((entry) => !tomcat.includes(entry));
    const starter = compileStarter(['WebStarter'], tomcat);
    const source = path.resolve(dir, webapp);
    const folder = fs.existsSync(source) ? source : fs.mkdtempSync(`${report}-webapp-`);
    return ['-cp', joined([starter, ...tomcat]), 'WebStarter', report, reporter(), folder, joined(classpath)];
  },
};

/**
 * Starts the project `{ dir, classpath }` as `launch` says: `{ kind: 'web', webapp?, root? }`, where `root` names the root
 * context, `{ kind: 'xml', name, locations }` or `{ kind: 'boot', main }`, each with system `properties`.
 * Resolves to `{ [context]: { beans, singletons } }`.
 */
export async function start(project, launch) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-started-'));
  try {
    const report = path.join(scratch, 'report.json');
    const properties = Object.entries(launch.properties ?? {}).map(([key, value]) => `-D${key}=${value}`);
    const args = [...javaFlags, ...properties, ...launchers[launch.kind](project, launch, report)];
    const { failed, all } = await execa('java', args, { cwd: scratch, all: true, reject: false, timeout: 300_000 });
    if (failed) throw new Error(`The application did not start:\n${all.replace(/^\s+(at|\.\.\.) .*\n?/gm, '')}`);
    const contexts = JSON.parse(fs.readFileSync(report, 'utf8'));
    if (Object.keys(contexts).length === 0) throw new Error(`The application started no context:\n${all}`);
    const named = Object.entries(contexts).map(([name, context]) => [
      (name === 'root' && launch.root) || name,
      context,
    ]);
    return Object.fromEntries(named);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/** The container's annotation API, for which Spring adds a post-processor. A build declares it as `provided`. */
export function providedJars({ classpath }, { kind }) {
  return kind === 'web' ? tomcatFor(classpath).filter((jar) => path.basename(jar).includes('annotations-api')) : [];
}

const joined = (classpath) => classpath.join(path.delimiter);

/** Boot's build plugins leave its tools for development out of an archive. */
const asPackaged = (classpath) =>
  classpath.filter((entry) => !/^spring-boot-(devtools|docker-compose)-/.test(path.basename(entry)));

/** A Boot application's own Tomcat is `provided` once it is deployed. */
function tomcatFor(classpath) {
  const own = classpath.filter((entry) => /^(tomcat-embed-|jakarta\.annotation-api-)/.test(path.basename(entry)));
  if (own.some((entry) => entry.includes('tomcat-embed-core'))) return own;
  const usesJavax = classpath.some((entry) => /^spring-web-[345]\./.test(path.basename(entry)));
  return jars(usesJavax ? 'started-tomcat-9' : 'started-tomcat-11');
}

const reporter = () => compileStarter(['Report', 'XmlStarter', 'BootReporter'], jars('spring-4.3'));

function compileStarter(names, classpath) {
  const read = (name) => fs.readFileSync(path.join(import.meta.dirname, 'starter', `${name}.java`), 'utf8');
  return javac(Object.fromEntries(names.map((name) => [`${name}.java`, read(name)])), classpath);
}
