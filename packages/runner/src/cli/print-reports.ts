import fs from 'node:fs';
import path from 'node:path';
import { fail } from '@spring-dump/core/util';
import type { Comparison } from '../judge/result.js';
import { onDisk } from '../project/snapshot-files.js';
import { wantsColour } from '../reports/colour.js';
import { type ReportFormat, type ReportOptions, reportFormats } from '../reports/options.js';
import { report } from '../reports/report.js';
import { needsAttention } from '../reports/wording.js';
import { printResult, warningsAreBeside } from './output.js';

export interface Target {
  format: ReportFormat;
  /** Absent for standard output. */
  file?: string;
}

/** Where `--format` sends reports. Text goes to standard output unless something else does. */
export function targetsOf(formats: string[] = []): Target[] {
  const targets = formats
    .flatMap((given) => given.split(new RegExp(`,(?=(?:${reportFormats.join('|')})(?:[=:,]|$))`)))
    .map((given): Target => {
      const [, name = '', file] = /^([^=:]*)(?:[=:](.*))?$/s.exec(given) ?? [];
      const format = reportFormats.find((known) => known === name);
      if (!format || file === '') {
        fail('bad-flag', `--format cannot be "${given}"`, {
          remedy: `Give one of ${reportFormats.join(', ')}, and add =FILE to write it to a file.`,
        });
      }
      return { format, file: file === undefined || file === '-' ? undefined : path.resolve(file) };
    });
  const files = targets.flatMap(({ file }) => file ?? []);
  if (new Set(files).size < files.length)
    fail('bad-flag', 'two reports would go to one file', { remedy: 'Give each its own.' });
  return files.length === targets.length ? [{ format: 'text' }, ...targets] : targets;
}

/** A report of an earlier run must not outlive a run that fails. */
export function removeReports(targets: Target[]): void {
  for (const { file } of targets) {
    if (file && fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) onDisk(file, 'removed', () => fs.rmSync(file));
  }
}

/** Returns the exit code. */
export function printReports(comparison: Comparison, targets: Target[], options: Partial<ReportOptions> = {}): number {
  const repository = repositoryOf(process.cwd());
  const places = { ...options, repository, top: repository ?? topOfBuild(process.cwd()) };
  for (const { format, file } of targets) {
    if (format === 'text' && !file) {
      printText(comparison, places);
      continue;
    }
    const text = report(comparison, format, places);
    if (!file) process.stdout.write(text);
    else {
      onDisk(file, 'written', () => {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, text);
      });
    }
  }
  return comparison.passed ? 0 : 1;
}

function printText(comparison: Comparison, options: Partial<ReportOptions>): void {
  // Each of these has just been given as a warning.
  const incomplete = comparison.incomplete?.filter(({ level }) => level === 'fail' || !warningsAreBeside());
  const text = report({ ...comparison, incomplete }, 'text', { ...options, colour: wantsColour(process.stdout) });
  printResult(text, comparison.passed && comparison.contexts.some(needsAttention));
}

const buildFiles = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'];

/** The outermost folder of the build, for sources that were unpacked with no repository. */
function topOfBuild(folder: string): string | undefined {
  const outer = folder === path.dirname(folder) ? undefined : topOfBuild(path.dirname(folder));
  return outer ?? (buildFiles.some((name) => fs.existsSync(path.join(folder, name))) ? folder : undefined);
}

function repositoryOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  return folder === path.dirname(folder) ? undefined : repositoryOf(path.dirname(folder));
}
