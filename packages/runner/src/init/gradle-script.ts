import { gradleString } from '../discovery/gradle-string.js';
import { pluginGroup } from '../discovery/plugin-files.js';
import { type Edit, lineEndOf } from './edit.js';

export interface GradleWiring {
  version: string;
  /** Relative to the root project's folder. */
  repository: string;
  kotlin: boolean;
  /** The script is that of a root project with subprojects. */
  allProjects: boolean;
}

const comments = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\/\/.*|\/\*[\s\S]*?\*\/)/g;

/**
 * Adds a `buildscript` block before a build script's first statement, and applies the plugin at its end. Unlike
 * `plugins`, that needs no change to the repositories that the settings script gives to other plugins.
 */
export function addToGradleScript(text: string, wiring: GradleWiring): Edit {
  const code = text.replace(comments, (whole, comment) => (comment ? whole.replace(/[^\r\n]/g, ' ') : whole));
  if (code.includes(pluginGroup)) return { status: 'present' };
  if (wiring.kotlin && /\bbuildscript\s*\{/.test(code)) {
    return { status: 'unsure', reason: 'a Kotlin script can have only one buildscript block, and it has one' };
  }
  // The text was read as Latin-1, in which a byte-order mark is three characters.
  const header = /^(?:\xef\xbb\xbf)?(?:[ \t]*(?:(?:import\s|@file:|#!).*)?\r?\n)*/.exec(code)?.[0].length ?? 0;
  const start = startOfComment(text, code, header);
  if (start === undefined) return { status: 'unsure', reason: 'a comment runs into its first statement' };
  const eol = lineEndOf(text);
  const unit = /^([ \t]+)\S/m.exec(code)?.[1] ?? '    ';
  const format = (lines: string[]) => lines.map((line) => line.replaceAll('\t', unit) + eol).join('');
  const rest = text.slice(start);
  const gap = rest === '' ? '' : rest.endsWith('\n') ? eol : eol + eol;
  return {
    status: 'edited',
    text: text.slice(0, start) + format([...buildscript(wiring), '']) + rest + gap + format(apply(wiring)),
  };
}

/** The same additions, for the user to make. */
export function gradleLines(wiring: GradleWiring): string[] {
  return [...buildscript(wiring), ...apply(wiring)].map((line) => line.replaceAll('\t', '    '));
}

/** Moves up over the `//` lines that belong to the statement at `offset`. Undefined inside a block comment. */
function startOfComment(text: string, code: string, offset: number): number | undefined {
  if (/^[^\n]*\*\//.test(text.slice(offset)) && !/^[^\n]*\*\//.test(code.slice(offset))) return undefined;
  const attached = /(?<=^|\n)(?:[ \t]*\/\/.*\r?\n)*$/.exec(text.slice(0, offset))?.[0] ?? '';
  return offset - (attached.includes('*/') ? 0 : attached.length);
}

function buildscript({ version, repository, kotlin }: GradleWiring): string[] {
  const coordinates = gradleString(`${pluginGroup}:spring-dump-gradle-plugin:${version}`, kotlin);
  return [
    'buildscript {',
    `\trepositories { maven { url = uri(rootProject.file(${gradleString(repository, kotlin)})) } }`,
    `\tdependencies { classpath(${coordinates}) }`,
    '}',
  ];
}

function apply({ kotlin, allProjects }: GradleWiring): string[] {
  const line = kotlin ? `apply(plugin = "${pluginGroup}")` : `apply plugin: '${pluginGroup}'`;
  return [allProjects ? `allprojects { ${line} }` : line];
}
