import path from 'node:path';
import { displayPath, fail, printable } from '@spring-dump/core/util';
import type { GraphChoice } from '@spring-dump/doc';
import { doc, graph } from '../doc/doc.js';
import { progressLine } from '../doc/progress.js';
import { type ModuleResult, overModules, overOneModule } from '../modules/run.js';
import { siteFolder, writeSiteIndex } from '../modules/site-index.js';
import type { Options } from '../project/options.js';
import { counted } from '../reports/wording.js';
import { type ContextFlags, optionsOf } from './flags.js';

type DocFlags = ContextFlags & Partial<GraphChoice> & { out?: string; since?: string };

export async function docCommand(files: string[], flags: DocFlags): Promise<number> {
  checkFlags(flags);
  const { format, out = '' } = flags;
  const line = progressLine(process.stderr);
  const given = optionsOf(flags);
  const options = { ...given, files, listener: line.around(given.listener) };
  const print = (text: string): void => {
    line.clear();
    process.stdout.write(text);
  };
  const shared = { ...flags, progress: line.show };
  const writeSite = async (own: Options, module: string): Promise<boolean> => {
    const folder = own === options ? out : path.join(out, siteFolder(module));
    const site = await doc({ ...shared, ...own, out: folder });
    print(summary(site, folder));
    return site.files.length > 0;
  };
  const writeIndex = (results: ModuleResult<boolean>[]): boolean => {
    const modules = results.filter(({ result }) => result).map(({ module }) => module);
    if (modules.length > 0)
      print(`Wrote ${printable(writeSiteIndex(out, modules))} (${counted(modules.length, 'module')})\n`);
    return true;
  };
  try {
    if (format)
      await overOneModule(options, 'doc --format', async (own) => print(await graph({ ...shared, ...own, format })));
    else await overModules(options, { run: writeSite, merge: writeIndex });
    return 0;
  } finally {
    line.clear();
  }
}

function checkFlags(flags: DocFlags): void {
  if (Boolean(flags.out) === Boolean(flags.format)) {
    fail('bad-flag', 'doc takes either --out or --format', {
      remedy:
        'Run "spring-dump doc --out DIR" for the site, or "spring-dump doc --format svg > graph.svg" for a graph.',
    });
  }
  const graphOnly = (['graph', 'bean', 'file', 'infrastructure'] as const).find((name) => flags[name] !== undefined);
  if (graphOnly && !flags.format) {
    fail('bad-flag', `--${graphOnly} chooses the graph that --format prints, and the site holds them all`, {
      remedy: `Drop --${graphOnly}, or give --format in place of --out.`,
    });
  }
}

function summary({ site: { contexts } }: Awaited<ReturnType<typeof doc>>, out: string): string {
  if (contexts.length === 0) return '';
  const beans = contexts.flatMap(({ model }) => model.beans).length;
  const files = new Set(contexts.flatMap((context) => context.files.map(({ name }) => name))).size;
  const index = printable(displayPath(path.resolve(out, 'index.html'), process.cwd()));
  return `Wrote ${index} (${counted(beans, 'bean')} from ${counted(files, 'file')})\n`;
}
