import { printable } from '@spring-dump/core/diagnostic-text';
import { XmlOutput } from '@spring-dump/core/dump/xml-output';
import { unwritable } from '@spring-dump/core/model/normalise';
import type { Comparison } from '../check/result.js';
import type { ReportOptions } from './options.js';
import { textReport } from './text.js';
import { needsAttention, summaryOf } from './wording.js';

/** One test case for each context, so that a test keeps its name from run to run. */
export function junitReport({ contexts }: Comparison, options: ReportOptions): string {
  const out = new XmlOutput();
  const failures = contexts.filter(({ status }) => status !== 'passed').length;
  const totals = Object.entries({
    name: 'spring-dump',
    tests: `${contexts.length}`,
    failures: `${failures}`,
    errors: '0',
  });
  out.line('<?xml version="1.0" encoding="UTF-8"?>');
  out.element('testsuites', totals, () =>
    out.element('testsuite', totals, () => {
      for (const context of contexts) {
        const passed = context.status === 'passed';
        const text = writable(textReport({ passed, contexts: [context] }, { ...options, colour: false }));
        out.element(
          'testcase',
          [
            ['classname', 'spring-dump'],
            ['name', writable(printable(context.name))],
          ],
          () => {
            if (!passed)
              out.textElement(
                'failure',
                [
                  ['message', summaryOf(context)],
                  ['type', context.status],
                ],
                text,
              );
            else if (needsAttention(context)) out.textElement('system-out', [], text);
          },
        );
      }
    }),
  );
  return `${out.take()}\n`;
}

/** Cutting a value to length can split a surrogate pair, which XML cannot hold. */
const writable = (text: string): string => text.replace(new RegExp(unwritable, 'gu'), '\ufffd');
