import { type ContextRequest, foreseesStart } from '@spring-dump/core/model';
import { encodingMarks, secretNames } from '@spring-dump/core/util';

type Section = Record<string, string | number | boolean | string[]>;

/** A request with further keys, for work other than an expansion. */
export type ProbeRequest = ContextRequest & { task?: Section };

/** The rules that both engines follow, of which the probe holds no copy. */
const sharedRules: Section = {
  secretNames,
  encodingMark: encodingMarks.flatMap(({ start, encoding, skip }) => [start, encoding, String(skip)]),
};

/** The text that the probe's Settings class reads: a line for the job, a line for each context, an empty line. */
export function encodeRequest(job: Section, contexts: ProbeRequest[]): string {
  return `${[{ ...sharedRules, ...job }, ...contexts.map(contextSection)].map(encode).join('\n')}\n\n`;
}

function contextSection(request: ProbeRequest): Section {
  const lineage: ContextRequest[] = [];
  for (let context: ContextRequest | undefined = request; context; context = context.parent) lineage.unshift(context);
  return {
    name: request.name,
    root: request.root,
    webapp: request.webapp ?? [],
    file: request.files,
    class: request.classes ?? [],
    application: request.application ?? [],
    war: request.war === true,
    profile: [...new Set(lineage.flatMap((context) => context.profiles ?? []))],
    property: lineage.flatMap((context) => Object.entries(context.properties ?? {}).flat()),
    validate: request.validate !== false,
    processed: runsProcessors(request),
    wired: (request.stage as string) === 'wired',
    foresee: request.foresee !== undefined,
    foreseeStart: foreseesStart(request),
    resolvePlaceholders: request.placeholders === 'resolve',
    network: request.network !== false,
    skipProcessor: request.skipProcessors ?? [],
    parent: request.parent ? encode(contextSection(request.parent)) : [],
    ...request.task,
  };
}

function encode(section: Section): string {
  const pairs = Object.entries(section).flatMap(([key, values]) =>
    [values].flat().map((value) => [key, String(value)]),
  );
  return new URLSearchParams(pairs).toString();
}

export const runsProcessors = ({ stage = 'parsed' }: ContextRequest): boolean => stage !== 'parsed';
