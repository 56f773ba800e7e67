/** What a breach of each check means for the rest of its attempt, and for the process. */
import { SETS } from '../cases/vocabulary.js';
import type { Suspicion } from './context.js';

const GRAVE = ['hang', 'crash', 'late', 'asleep', 'time-left'];
const ANSWERS: readonly string[] = ['result', 'blocks', 'events', ...SETS];
/** The call returned when it should, so the steps around it kept their order. */
const PUNCTUAL = ['timeout', 'time-left', 'count', 'errno', 'memory', 'mask', 'cancellation', 'sets-on-error'];
/** These leave nothing behind that a later case could stumble over. */
const HARMLESS = ['timeout', 'time-left', 'count', 'errno', 'late', 'early', 'asleep'];

export function isCertain({ doubt }: Suspicion): boolean {
  return !doubt;
}

export function mayWreckProcess(suspicion: Suspicion): boolean {
  return isCertain(suspicion) && !HARMLESS.includes(suspicion.aspect);
}

/**
 * Once a call has returned at the wrong moment, a doubtful finding mostly follows from that in a race, and would make
 * the failure differ from run to run. A hang, a crash or lateness is a fault of its own, unless that very call gave
 * the wrong answer.
 */
export function withoutConsequences(suspicions: readonly Suspicion[]): readonly Suspicion[] {
  const causes = suspicions.filter((each) => isCertain(each) && !PUNCTUAL.includes(each.aspect));
  if (causes.length === 0) return suspicions;
  const follows = ({ step, aspect }: Suspicion): boolean =>
    aspect !== 'hang' &&
    aspect !== 'crash' &&
    causes.some((each) => each.step === step && ANSWERS.includes(each.aspect));
  return suspicions.filter((each) => isCertain(each) || (GRAVE.includes(each.aspect) && !follows(each)));
}
