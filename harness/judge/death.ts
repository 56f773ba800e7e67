/** A job whose process ended before its steps did: how, and in which step. */
import type { Step } from '../cases/model.js';
import { isCall } from '../cases/rules.js';
import type { Fields, Message } from '../plan/protocol.js';
import type { Obstacle } from './premises.js';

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

/** A crash that follows a call is that call's only if no other step can have run in between. */
export function callThatWrecked(death: Fields, events: readonly Message[], steps: readonly Step[]): Step | undefined {
  if (!death.signal || death.signal === 'SIGKILL') return undefined;
  const last = Number(events.findLast(({ kind }) => kind === 'return')?.fields.step);
  const [call, next] = [last, last + 1].map((wanted) => steps.find(({ number }) => number === wanted));
  return !next || isCall(next) ? call : undefined;
}

export function deathOutsideCalls(death: Fields): Obstacle {
  const isMachines = death.errno !== undefined || death.signal === 'SIGKILL';
  const doubt = death.hung ? 'the watchdog ended it' : isMachines ? 'the machine may have run short' : undefined;
  return { verdict: 'error', reason: `${describeDeath(death)} outside any call`, doubt };
}
