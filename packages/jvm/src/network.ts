import type { Diagnostic } from '@spring-dump/core/util';
import type { WireOutcome, WireResult } from './wire.js';

/** What the probe's Network class writes for a try to reach another process or machine. */
export interface Attempt extends Pick<Diagnostic, 'location' | 'importedFrom'> {
  action: keyof typeof verbs;
  host: string;
  port?: number;
  refused?: boolean;
  /** Such as "the handler of <tx:advice>". */
  subject?: string;
  /** The stack outside the JDK, innermost first. */
  code: string[];
}

const verbs = {
  connect: 'connect to',
  send: 'send a datagram to',
  lookup: 'look up',
  ping: 'ping',
  listen: 'listen on',
};

/** A refused attempt fails the context. Each other one is a warning. */
export function withAttempts(result: WireResult, attempts: Attempt[]): WireResult {
  if (attempts.length === 0) return result;
  const reached = new Set(attempts.filter(({ action }) => action !== 'lookup').map(({ host }) => host));
  const found = attempts.filter(({ action, host }) => action !== 'lookup' || !reached.has(host)).map(toDiagnostic);
  const add = (outcome: WireOutcome): WireOutcome =>
    outcome.status === 'failed'
      ? { ...outcome, diagnostics: [...outcome.diagnostics, ...found] }
      : { ...outcome, warnings: [...outcome.warnings, ...found] };
  if (attempts.some(({ refused }) => refused)) return { first: { status: 'failed', diagnostics: found } };
  return { first: add(result.first), again: result.again && add(result.again) };
}

function toDiagnostic({ action, host, port, refused, subject = 'the expansion', code, ...place }: Attempt): Diagnostic {
  const address = port === undefined ? host : `${host.includes(':') ? `[${host}]` : host}:${port}`;
  return {
    id: 'network',
    severity: refused ? 'error' : 'warning',
    message: `${subject} tried to ${verbs[action]} ${address}${refused ? ', and was stopped' : ''}`,
    ...place,
    notes: onePerLibrary(code).map((frame, index) => `${index === 0 ? 'in' : 'called from'} ${frame}`),
    remedy: remedyFor(action, refused),
  };
}

function remedyFor(action: Attempt['action'], refused = false): string {
  if (action === 'listen') return 'No port is opened for a snapshot. Have a bean open it, since no bean is created.';
  return refused
    ? 'To allow it at each dump and check, set "network": true in the config.'
    : 'The result may depend on the answer. To refuse such attempts, set "network": false in the config.';
}

/** The innermost frames are those of a client library, and the code that wanted the connection is further out. */
function onePerLibrary(frames: string[]): string[] {
  const libraryOf = (frame: string): string => frame.replace(/ \(.*/, '').split('.').slice(0, -2).slice(0, 3).join('.');
  const libraries = frames.map(libraryOf);
  return frames
    .filter((frame, index) => libraries.indexOf(libraryOf(frame)) === index)
    .filter((frame, index) => index === 0 || !/^org\.springframework\.(beans|core|util)\./.test(frame))
    .slice(0, 6);
}
