// Runs real Maven and Gradle so that they take the plugins from dist, and leave no copy of them for later builds.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { root } from '../../scripts/root.js';

const quickStart = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';
// Maven 3.10 and 4 would ask other hosts for lists of prefixes.
const mavenFlags =
  '-Xms256m -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -Daether.remoteRepositoryFilter.prefixes=false';

/** Returns `{ env, run, close }`. `env` makes any `mvn` or `gradle` behave as `run` does. */
export function buildTools(name) {
  const repository = privateRepository();
  const home = path.join(root, '.cache/gradle', name);
  fs.mkdirSync(home, { recursive: true });
  fs.writeFileSync(
    path.join(home, 'gradle.properties'),
    `org.gradle.daemon.idletimeout=60000\norg.gradle.jvmargs=-Xmx512m ${quickStart}\n`,
  );
  const env = {
    MAVEN_OPTS: `${process.env.MAVEN_OPTS ?? ''} ${quickStart} ${mavenFlags} -Dmaven.repo.local=${repository}`,
    GRADLE_OPTS: `${process.env.GRADLE_OPTS ?? ''} ${quickStart}`,
    GRADLE_USER_HOME: home,
  };
  let usedGradle = false;
  /** Runs `mvn …` or `gradle …`, given as words, and resolves to `{ exitCode, all }`. */
  const run = (cwd, [command, ...args], options = {}) => {
    usedGradle ||= command === 'gradle';
    const plain = command === 'gradle' ? '--console=plain' : '--batch-mode';
    const settings = { cwd, all: true, reject: false, stdin: 'ignore', ...options, env: { ...env, ...options.env } };
    return execa(command, [plain, ...args], settings);
  };
  const close = async () => {
    if (usedGradle) await run(root, ['gradle', '--stop']);
    fs.rmSync(repository, { recursive: true, force: true });
  };
  return { env, run, close };
}

/** A local repository that shares the user's downloads through links, all but this project's group. */
function privateRepository() {
  const shared = path.join(os.homedir(), '.m2/repository');
  const own = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-m2-'));
  let folder = '';
  for (const kept of ['io', 'github', 'springdump']) {
    fs.mkdirSync(path.join(own, folder), { recursive: true });
    const names = fs.existsSync(path.join(shared, folder)) ? fs.readdirSync(path.join(shared, folder)) : [];
    for (const name of names.filter((each) => each !== kept && each !== 'example' && !each.startsWith('.'))) {
      fs.symlinkSync(path.join(shared, folder, name), path.join(own, folder, name), 'junction');
    }
    folder = path.join(folder, kept);
  }
  return own;
}

/** Copies an example into `folder`, with `dist` where the example looks for it, and returns the copy's path. */
export function copyExample(name, folder) {
  const copy = path.join(folder, 'examples', name);
  const isSource = (file) => !['target', 'build', '.gradle'].includes(path.basename(file));
  fs.cpSync(path.join(root, 'examples', name), copy, { recursive: true, filter: isSource });
  fs.symlinkSync(path.join(root, 'dist'), path.join(folder, 'dist'), 'junction');
  return copy;
}
