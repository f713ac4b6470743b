import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, DumpError, fail } from '@spring-dump/core/util';
import { execa } from 'execa';
import { cacheFolder, keyOf } from './cache.js';
import { type Java, javaEnvironment, toolOf } from './java.js';
import { blameSpringJars } from './spring-jars.js';

export interface Compilation {
  java: Java;
  /** The folder of the probe's sources. */
  sources: string;
  /** The project's classpath, which has the Spring to compile against. */
  roots: string[];
  scratch: string;
}

/** Compiles the probe into a jar in the user's cache, unless it is there already. */
export async function compileProbe({ java, sources, roots, scratch }: Compilation): Promise<string> {
  const files = sourceFiles(sources);
  const manifest = path.join(sources, 'MANIFEST.MF');
  const named = roots.filter((root) => /spring-(core|beans|context)-.*\.jar$/.test(path.basename(root)));
  const spring = named.length >= 2 ? named : roots.filter((root) => fs.statSync(root).isFile());
  const key = keyOf([java.home, java.release, ...[manifest, ...files, ...spring].map((file) => fs.readFileSync(file))]);
  const jar = path.join(cacheFolder() ?? scratch, `probe-${key}.jar`);
  if (fs.existsSync(jar)) return jar;

  const classes = fs.mkdtempSync(path.join(scratch, 'classes-'));
  const options = ['-nowarn', '-proc:none', '-encoding', 'UTF-8', '-d', classes, '-sourcepath', sources];
  const listed = [...options, '-cp', roots.join(path.delimiter), ...files];
  const list = path.join(scratch, 'javac.args');
  fs.writeFileSync(list, listed.map((argument) => `"${argument.replace(/[\\"]/g, '\\$&')}"`).join('\n'));
  await run(java, 'javac', ['-J-XX:TieredStopAtLevel=1', `@${list}`], roots);
  const partial = `${jar}.${process.pid}`;
  await run(java, 'jar', ['c0fm', partial, manifest, '-C', classes, '.'], roots);
  fs.renameSync(partial, jar);
  return jar;
}

function sourceFiles(folder: string): string[] {
  if (!fs.existsSync(folder)) {
    fail('no-probe', `this copy of spring-dump lacks ${folder}`, { remedy: 'Build or install spring-dump again.' });
  }
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.flatMap((name) => (name.endsWith('.java') ? [path.join(folder, name)] : [])).sort();
}

async function run(java: Java, name: string, args: string[], roots: string[]): Promise<void> {
  const tool =
    toolOf(java, name) ??
    fail('no-java', `this copy of spring-dump compiles its probe on first use, and ${java.home} has no ${name}`, {
      remedy: 'Set JAVA_HOME to a JDK rather than a JRE.',
    });
  const { failed, all } = await execa(tool, args, { all: true, reject: false, env: javaEnvironment() });
  if (!failed) return;
  const [, needed] = /class file has wrong version (\d+)/.exec(all ?? '') ?? [];
  if (needed) {
    fail('no-java', `the Java in ${java.home} is too old for the Spring on the classpath`, {
      remedy: `Set JAVA_HOME to Java ${Number(needed) - 44} or later.`,
    });
  }
  const error: Diagnostic = {
    id: 'no-probe',
    severity: 'error',
    message: 'the probe does not compile against the Spring on the classpath',
    notes: (all ?? '').split('\n').slice(0, 6),
    remedy: 'Put spring-core, spring-beans and spring-context of one version, 4.3 or later, on the classpath.',
  };
  throw new DumpError([blameSpringJars(error, roots)]);
}
