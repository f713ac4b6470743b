import fs from 'node:fs';
import { distPath } from '@spring-dump/core/util';
import type { Java } from './java.js';

/** The probe as a classpath entry: the jar that the build made, or else its sources, compiled now. */
export async function findProbe(java: Java, roots: string[], scratch: string): Promise<string> {
  const jar = distPath('probe/probe.jar');
  if (fs.existsSync(jar)) return jar;
  const { compileProbe } = await import('./compile.js');
  return compileProbe({ java, sources: distPath('probe/src'), roots, scratch });
}
