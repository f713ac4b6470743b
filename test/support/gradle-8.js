// Whole builds on Gradle 8, made from the API jar that Maven serves. All run in one JVM, as they would in a daemon.
// It has no Kotlin DSL, and does not keep plugins' class loaders apart from Gradle's own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { text } from 'node:stream/consumers';
import { unzipSync, zipSync } from 'fflate';
import { jars, root } from './project.js';
import { commandPath } from './system.js';

const home = path.join(root, '.cache/gradle/gradle-8');
const javaFlags = [
  ...['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmx1g', '-Dfile.encoding=UTF-8'],
  ...['util', 'lang', 'lang.invoke', 'net', 'nio.charset', 'util.concurrent.atomic']
    .map((name) => `java.base/java.${name}`)
    .concat('java.prefs/java.util.prefs', 'java.xml/javax.xml.namespace')
    .map((name) => `--add-opens=${name}=ALL-UNNAMED`),
  ...['api', 'util'].map((name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`),
];

/** The jar lacks Gradle's plugin for javac, which a compiler in a process of its own does without. */
const initScript = `gradle.lifecycle.beforeProject { project ->
  project.tasks.withType(JavaCompile).configureEach { task ->
    task.options.incremental = false
    task.options.fork = true
    task.options.forkOptions.executable = "\${System.getProperty('java.home')}/bin/javac"
    task.options.forkOptions.jvmArgs = ['-J-XX:TieredStopAtLevel=1']
  }
}
`;

/**
 * Starts Gradle with `PATH` as its only search path. `run(folder, ...args)` resolves to `{ exitCode, all }`, and in `env`
 * the command `gradle` does the same.
 */
export async function startGradle8(PATH) {
  fs.mkdirSync(path.join(home, 'init.d'), { recursive: true });
  fs.writeFileSync(path.join(home, 'init.d/javac.gradle'), initScript);
  const classpath = libraries().join(path.delimiter);
  const jvm = spawn(
    commandPath('java'),
    [...javaFlags, '-cp', classpath, path.join(import.meta.dirname, 'Gradle8.java')],
    {
      env: { ...process.env, PATH, GRADLE_USER_HOME: home },
    },
  );
  jvm.stdin.on('error', () => jvm.kill());
  const crash = text(jvm.stderr);
  const lines = readline.createInterface(jvm.stdout)[Symbol.asyncIterator]();
  const run = async (folder, ...args) => {
    jvm.stdin.write(`${[folder, ...args].join('\t')}\n`);
    let all = '';
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      const code = /^exit code (\d)$/.exec(line.value)?.[1];
      if (code) return { exitCode: Number(code), all };
      all += `${line.value}\n`;
    }
    return { exitCode: 2, all: `Gradle ended:\n${all}${await crash}` };
  };
  const command = await commandFor(run);
  const close = async () => {
    command.close();
    jvm.stdin.end();
    await crash;
  };
  return { run, close, home, env: { PATH: command.folder + path.delimiter + process.env.PATH } };
}

/** A script named `gradle`, which hands its folder and arguments to `run`. */
async function commandFor(run) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gradle-8-'));
  const socket = path.join(folder, 'socket');
  const server = net.createServer((client) =>
    readline
      .createInterface(client)
      .once('line', async (line) => client.end(JSON.stringify(await run(...JSON.parse(line))))),
  );
  await once(server.listen(socket), 'listening');
  const script = `#!${process.execPath}
const client = require('node:net').connect(${JSON.stringify(socket)});
client.write(JSON.stringify([process.cwd(), ...process.argv.slice(2)]) + '\\n');
require('node:stream/consumers').json(client).then(({ exitCode, all }) => {
  process.stdout.write(all);
  process.exitCode = exitCode;
});
`;
  fs.writeFileSync(path.join(folder, 'gradle'), script, { mode: 0o755 });
  const close = () => {
    server.close();
    fs.rmSync(folder, { recursive: true, force: true });
  };
  return { folder, close };
}

/** Gradle finds each of its modules by the name of a jar. So each gets a small one, which points at the API jar. */
function libraries() {
  const served = jars('gradle-8').filter((jar) => /^(gradle-api|groovy|kotlin)-.*jar$/.test(path.basename(jar)));
  const api = served.find((jar) => path.basename(jar).startsWith('gradle-api-'));
  const version = /[\d.]+(?=\.jar$)/.exec(api)[0];
  const folder = path.join(home, `modules-${version}`);
  const last = path.join(folder, 'javax.inject-1.jar');
  if (!fs.existsSync(last)) {
    fs.mkdirSync(folder, { recursive: true });
    const entries = [];
    unzipSync(fs.readFileSync(api), { filter: ({ name }) => entries.push(name) < 0 });
    const modules = entries.flatMap((name) => /^gradle-[\w-]+(?=-classpath\.properties$)/.exec(name) ?? []);
    for (const module of [...modules, 'gradle-java-compiler-plugin']) {
      const description = `projects=\nruntime=${modules.includes(module) ? path.basename(api) : ''}\n`;
      const jar = zipSync({ [`${module}-classpath.properties`]: Buffer.from(description) });
      fs.writeFileSync(path.join(folder, `${module}-${version}.jar`), jar);
    }
    fs.writeFileSync(last, zipSync({ empty: Buffer.from('') }));
  }
  return [...served, ...fs.readdirSync(folder).map((name) => path.join(folder, name))];
}
