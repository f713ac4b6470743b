import { XmlOutput } from '@spring-dump/core/dump';
import { unwritable } from '@spring-dump/core/model';
import { printable } from '@spring-dump/core/util';
import type { Comparison } from '../judge/result.js';
import type { ReportOptions } from './options.js';
import { textReport } from './text.js';
import { incompleteHeading, needsAttention, summaryOf } from './wording.js';

interface TestCase {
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
      for (const { name, failure, text } of cases) {
        out.element('testcase', Object.entries({ classname: 'spring-dump', name: writable(printable(name)) }), () => {
          if (text) out.textElement(failure ? 'failure' : 'system-out', Object.entries(failure ?? {}), writable(text));
        });
      }
    }),
  );
  return `${out.take()}\n`;
}

function testCases({ contexts, incomplete = [] }: Comparison, options: ReportOptions): TestCase[] {
  const cases = contexts.map((context): TestCase => {
    const passed = context.status === 'passed';
    return {
      name: context.name,
      failure: passed ? undefined : { message: summaryOf(context), type: context.status },
      text: needsAttention(context) ? textReport({ passed, contexts: [context] }, options) : undefined,
    };
  });
  if (incomplete.length === 0) return cases;
  const passed = incomplete.every(({ level }) => level === 'warn');
  const failure = passed ? undefined : { message: incompleteHeading, type: 'incomplete' };
  return [...cases, { name: '(incomplete)', failure, text: textReport({ passed, contexts: [], incomplete }, options) }];
}

/** Cutting a value to length can split a surrogate pair, which XML cannot hold. */
const writable = (text: string): string => text.replace(new RegExp(unwritable, 'gu'), '\ufffd');
