import { XmlOutput } from '@spring-dump/core/dump';
import { unwritable } from '@spring-dump/core/model';
import { printable } from '@spring-dump/core/util';
import type { Comparison } from '../judge/result.js';
import { moduleOf } from './module.js';
import type { ReportOptions } from './options.js';
import { textReport } from './text.js';
import { incompleteHeading, needsAttention, summaryOf } from './wording.js';

interface TestCase {
  module: string;
  name: string;
  failure?: { message: string; type: string };
  /** The report's text, where there is something to read. */
  text?: string;
}

/** One test case for each context, so that a test keeps its name from run to run, and one for `incomplete`. */
export function junitReport(comparison: Comparison, options: ReportOptions): string {
  const out = new XmlOutput();
  const cases = testCases(comparison, { ...options, colour: false });
  const failures = cases.filter(({ failure }) => failure).length;
  const totals = Object.entries({
    name: 'spring-dump',
    tests: `${cases.length}`,
    failures: `${failures}`,
    errors: '0',
  });
  out.line('<?xml version="1.0" encoding="UTF-8"?>');
  out.element('testsuites', totals, () =>
    out.element('testsuite', totals, () => {
      for (const { module, name, failure, text } of cases) {
        // GitLab keeps only the first case of a name, and Jenkins groups them by the dots of the class name.
        const classname = ['spring-dump', ...module.split('/').filter(Boolean)].join('.');
        const names = Object.entries({ classname, name: module ? `${module}: ${name.replace(/^.*\//, '')}` : name });
        out.element(
          'testcase',
          names.map(([key, value]) => [key, writable(printable(value))]),
          () => {
            if (text)
              out.textElement(failure ? 'failure' : 'system-out', Object.entries(failure ?? {}), writable(text));
          },
        );
      }
    }),
  );
  return `${out.take()}\n`;
}

function testCases({ contexts, incomplete = [] }: Comparison, options: ReportOptions): TestCase[] {
  const cases = contexts.map((context): TestCase => {
    const passed = context.status === 'passed';
    return {
      module: moduleOf([context], options),
      name: context.name,
      failure: passed ? undefined : { message: summaryOf(context), type: context.status },
      text: needsAttention(context) ? textReport({ passed, contexts: [context] }, options) : undefined,
    };
  });
  if (incomplete.length === 0) return cases;
  const passed = incomplete.every(({ level }) => level === 'warn');
  const failure = passed ? undefined : { message: incompleteHeading, type: 'incomplete' };
  return [
    ...cases,
    {
      module: moduleOf(contexts, options),
      name: '(incomplete)',
      failure,
      text: textReport({ passed, contexts: [], incomplete }, options),
    },
  ];
}

/** Cutting a value to length can split a surrogate pair, which XML cannot hold. */
const writable = (text: string): string => text.replace(new RegExp(unwritable, 'gu'), '\ufffd');
