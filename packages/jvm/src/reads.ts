import fs from 'node:fs';
import path from 'node:path';
import { type Java, javaOptions } from './java.js';

/**
 * Something that a JVM's result depends on. `attributes` are those of a file, such as its size. `environment` is every
 * variable. For `unknown`, the name says what was done that no list can cover.
 */
export interface JvmRead {
  kind: 'classpath' | 'exists' | 'attributes' | 'content' | 'variable' | 'environment' | 'unknown';
  name: string;
}

type Watcher = (read: JvmRead) => void;

let watcher: Watcher | undefined;

/** Has each JVM that starts from now on record what it reads. Undefined ends that. */
export function watchJvms(next: Watcher | undefined): void {
  watcher = next;
}

/** To be called before a JVM starts. Says whether it is to record its reads. */
export function announceJvm(java: Java, roots: string[], probe: string, jvmArgs: string[]): boolean {
  for (const name of [probe, ...roots]) watcher?.({ kind: 'classpath', name });
  if (!java.release) watcher?.({ kind: 'unknown', name: `${java.executable} does not say which Java it starts` });
  // The JVM reads the files that these name before the probe can see it.
  const loading =
    /(^|\s)(@|-(java)?agent|-Xrun|-Xbootclasspath|-XX:(VMOptionsFile|Flags)|--(patch-|upgrade-)?module)\S*/;
  const [argument] = loading.exec(javaOptions(jvmArgs)) ?? [];
  if (argument) watcher?.({ kind: 'unknown', name: `the JVM has the argument ${argument.trim()}` });
  return watcher !== undefined;
}

/** Hands on what the probe's Reads class wrote to a JVM's folder of results. */
export function reportReads(results: string): void {
  if (!watcher) return;
  const file = path.join(results, 'reads.json');
  const reads: JvmRead[] = fs.existsSync(file)
    ? JSON.parse(fs.readFileSync(file, 'utf8'))
    : [{ kind: 'unknown', name: 'a JVM did not say what it read' }];
  for (const read of reads) watcher(read);
}
