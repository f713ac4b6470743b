import { styles } from '@spring-dump/core/dump';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { engines, stages } from '../config/choices.js';
import type { Options } from '../project/options.js';
import { reportFormats } from '../reports/options.js';
import { consoleListener } from './output.js';

/** What commander makes of the flags that `addContextFlags` declares. */
export interface ContextFlags extends Omit<Options, 'contexts' | 'files' | 'profiles' | 'properties' | 'listener'> {
  context?: string[];
  profile?: string[];
  property?: Record<string, string>;
  verbose?: boolean;
}

export interface ReportFlags {
  format?: string[];
  acceptCommand?: string;
}

/** The flags that say which contexts there are and how they are expanded. */
export function addContextFlags(command: Command): Command {
  return command
    .option('--config <file>', 'the config file (default: found by its name)')
    .option('--context <name>', 'work on this context alone (repeatable)', collect)
    .option('--classpath <path>', 'as java takes it, or @file (default: from the config, or else the build)')
    .addOption(new Option('--engine <engine>', 'what expands the beans (default: auto)').choices(engines))
    .option('--profile <names>', 'active profiles, with commas between (repeatable)', collectList)
    .option('--property <key=value>', 'a value that Spring needs while it parses (repeatable)', collectProperty)
    .option('--spring <version>', 'the Spring version to assume when there is no classpath')
    .addOption(
      new Option('--stage <stage>', "processed and wired also run the project's post-processors").choices(stages),
    )
    .addOption(new Option('--style <style>', 'how dumps are written (default: plain)').choices(styles))
    .option('--hide-infrastructure', 'leave out the beans whose role is infrastructure')
    .option('--validate', 'validate against the schemas (the default)')
    .option('--no-validate', 'accept files that break their schema')
    .option('--keep-unexpanded', 'with no classpath, keep unknown tags in snapshots as written')
    .option('--java <path>', 'the java executable of the JVM engine')
    .option('--timeout <seconds>', 'how long the JVM or your handlers may take for one context', seconds)
    .option('--project <dir>', "the module's folder (default: the current one)")
    .option('--resources <dir>', 'a source folder of resources (repeatable)', collect)
    .option('--webapp <dir>', 'the folder that holds WEB-INF')
    .option('--overlay <war>', 'a war or folder that the build lays under the webapp folder (repeatable)', collect)
    .addOption(new Option('--maven-facts <file>').hideHelp())
    .option('--if-present', 'succeed where there is no context and no snapshot')
    .option('--verbose', 'say which engine ran, and why');
}

export function addReportFlags(command: Command): Command {
  return command.option('--format <name[=file]>', `${reportFormats.join(', ')} (repeatable; default: text)`, collect);
}

export function optionsOf({ context, profile, property, verbose, ...rest }: ContextFlags): Options {
  return { ...rest, contexts: context, profiles: profile, properties: property, listener: consoleListener(verbose) };
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function collectList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((part) => part.trim())].filter(Boolean);
}

function collectProperty(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = value.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as key=value.');
  return { ...earlier, [value.slice(0, equals)]: value.slice(equals + 1) };
}

function seconds(value: string): number {
  if (!(Number(value) > 0)) throw new InvalidArgumentError('Give a number of seconds above 0.');
  return Number(value);
}
