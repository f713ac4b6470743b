#!/usr/bin/env node
import fs from 'node:fs';
import v8 from 'node:v8';
import { distPath } from '@spring-dump/core/util';
import { Command, CommanderError, Option } from 'commander';
import { readArgumentFile } from './cli/argument-file.js';
import { startValidatorIfLikely } from './cli/early-start.js';
import { addContextFlags, addReportFlags } from './cli/flags.js';

// Node exits with 1 on a crash, and with 0 if work is left hanging. Neither may pass for a verdict.
process.exitCode = 2;
process.on('uncaughtException', async (error) => process.exit(await failed(error)));
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Most runs end before eagerly optimised code pays for itself. The flag is that of Node 20's V8, and a V8 that does not
// know a flag complains on stderr.
if (process.versions.v8.startsWith('11.3.')) v8.setFlagsFromString('--interrupt-budget=1000000');

readArgumentFile();
if (process.stderr.isTTY) (await import('./cli/progress.js')).showSteps();

const program = new Command('spring-dump')
  .description('Expands Spring XML contexts into plain <bean> XML, and checks them against committed snapshots.')
  .version(JSON.parse(fs.readFileSync(distPath('package.json'), 'utf8')).version)
  .addHelpText('after', '\nExit codes: 0 fine, 1 differences that fail, 2 the job could not be done.')
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'error bad-flag:')) })
  .showHelpAfterError('  Run "spring-dump help COMMAND" for the flags.')
  .exitOverride();

/** Each command's code is loaded only when it runs. */
function action<Args extends unknown[]>(run: (...args: Args) => Promise<number>): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await run(...args);
  };
}

const command = (usage: string, description: string): Command =>
  addContextFlags(program.command(usage).description(description)).hook('preAction', (self) => {
    if (self.name() !== 'diff') startValidatorIfLikely(self.opts());
  });

command('expand [files...]', 'print the dump of these files as one context, or of the configured context')
  .addOption(new Option('--format <format>', 'what to print (default: xml)').choices(['xml', 'json']))
  .action(action(async (files, flags) => (await import('./cli/expand-command.js')).expandCommand(files, flags)));

const upgradeCommand = (): Option =>
  new Option('--upgrade-command <command>', 'the command that a warning gives for "dump --upgrade"');

command('dump', 'write a snapshot of each context, and remove obsolete ones')
  .option('--upgrade', 'choose the contexts and their stages anew, as for a project with no snapshots')
  .addOption(upgradeCommand())
  .action(action(async (flags) => (await import('./cli/dump-command.js')).dumpCommand(flags, process.argv.slice(3))));

addReportFlags(command('check', 'compare each context with its snapshot'))
  .option('--accept-command <command>', 'the command that a failing report ends in')
  .option('--cache-file <file>', 'keep a passing result here, and reuse it while nothing that it read changes')
  .addOption(new Option('--further-inputs <file>').hideHelp())
  .addOption(upgradeCommand())
  .action(
    action(async (flags) => (await import('./cli/compare-command.js')).checkCommand(flags, process.argv.slice(3))),
  );

addReportFlags(
  command('diff [files...]', 'compare two context files or dumps, or the snapshots with those at a git ref'),
)
  .usage('[options] OLD NEW | --since REF')
  .option('--since <ref>', 'a branch, tag or commit')
  .action(action(async (files, flags) => (await import('./cli/compare-command.js')).diffCommand(files, flags)));

const textOrJson = (): Option =>
  new Option('--format <format>', 'what to print (default: text)').choices(['text', 'json']);

command('explain [target] [files...]', 'say where a bean came from, what a tag became, or what each custom tag hides')
  .usage('[options] [BEAN | FILE:LINE | FILE] [FILE…]')
  .addOption(textOrJson())
  .action(
    action(async (target, files, flags) =>
      (await import('./cli/explain-command.js')).explainCommand(target, files, flags),
    ),
  );

command('doctor [files...]', 'list the handlers and schemas, and find faults in them and in the contexts')
  .option('--artifact <file>', 'a packaged jar or war, to check that it kept the mappings that the contexts need')
  .addOption(upgradeCommand())
  .addOption(textOrJson())
  .action(
    action(async (files, flags) =>
      (await import('./cli/doctor-command.js')).doctorCommand(files, flags, process.argv.slice(3)),
    ),
  );

command('doc [files...]', 'write a site that shows the beans, or print one of its graphs')
  .option('--out <dir>', 'the folder of the site')
  .option('--since <ref>', 'mark what differs from the snapshots at a branch, tag or commit')
  .addOption(new Option('--format <format>', 'print a graph instead').choices(['dot', 'svg', 'mermaid']))
  .addOption(new Option('--graph <nodes>', 'what the graph is of (default: by size)').choices(['beans', 'files']))
  .addOption(new Option('--bean <name>', "draw this bean's neighbourhood").conflicts(['graph', 'file']))
  .addOption(new Option('--file <path>', "draw this file's beans").conflicts('graph'))
  .option('--infrastructure', 'draw the infrastructure beans too')
  .action(action(async (files, flags) => (await import('./cli/doc-command.js')).docCommand(files, flags)));

program
  .command('init')
  .description('write a config from what is found, and add the plugin to the build')
  .option('--config <file>', 'the config file to write (default: .spring-dumprc.json)')
  .option('--classpath <path>', 'as java takes it, or @file, for a project with no build')
  .option('--project <dir>', "the module's folder (default: the current one)")
  .option('--vendor', 'copy the plugin to a folder to commit, so that the build needs no npm')
  .addOption(
    new Option('--build <tool>', 'the build that gets the plugin, where there are two').choices(['maven', 'gradle']),
  )
  .action(action(async (flags) => (await import('./cli/init-command.js')).init(flags)));

async function failed(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  return (await import('./cli/failure.js')).reportFailure(error);
}

program.parseAsync().catch(async (error: unknown) => {
  process.exitCode = await failed(error);
});
