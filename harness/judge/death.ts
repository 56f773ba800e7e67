/** A job whose process ended before its steps did: how, and in which step. */
import { allSteps, type Step } from '../cases/model.js';
import { isCall } from '../cases/rules.js';
import type { Fields, Message } from '../plan/protocol.js';

export function describeDeath({ hung, signal, exit, target, errno }: Fields): string {
  if (hung) return 'hang';
  if (signal) return `killed by ${signal}`;
  return target ?? (errno ? `no process (${errno})` : `exit with status ${exit}`);
}

/** The number of the innermost call or macro that had begun and not ended. */
export function stepUnderWay(events: readonly Message[]): number | undefined {
  const open: number[] = [];
  for (const { kind, fields } of events) {
    if (kind === 'call' || kind === 'enter') open.push(Number(fields.step));
    else if ((kind === 'return' || kind === 'result') && open.includes(Number(fields.step)))
      open.splice(open.indexOf(Number(fields.step)), 1);
  }
  return open.at(-1);
}

/** The step in which the probe saw a call under test running when the process died. */
export function stepSeenCalling(events: readonly Message[]): number | undefined {
  const seen = events.find(({ kind, fields }) => kind === 'running' && fields.call === '1');
  return seen && Number(seen.fields.step);
}

/** Where the probe cannot say what was running, the wait whose helper had begun its steps and not finished them. */
export function waitWithHelperAtWork(events: readonly Message[], steps: readonly Step[]): Step | undefined {
  if (events.some(({ kind }) => kind === 'running')) return undefined;
  const last = events.findLast(({ kind }) => ['acting', 'pausing', 'acted'].includes(kind));
  const wait = last?.kind === 'acting' ? steps.find(({ number }) => number === Number(last.fields.step)) : undefined;
  // A helper says that it has finished only when all of its sleepers have returned.
  if (wait?.op === 'wait' && wait.args.sleepers) return undefined;
  const underWay = stepUnderWay(events);
  return allSteps(wait?.body ?? []).some(({ number }) => number === underWay) ? undefined : wait;
}

/** Likewise, a crash that follows a call is that call's if no other step can have run in between. */
export function callThatWrecked(death: Fields, events: readonly Message[], steps: readonly Step[]): Step | undefined {
  if (!death.signal || death.signal === 'SIGKILL') return undefined;
  const last = Number(events.findLast(({ kind }) => kind === 'return')?.fields.step);
  const [call, next] = [last, last + 1].map((wanted) => steps.find(({ number }) => number === wanted));
  return !next || isCall(next) ? call : undefined;
}
