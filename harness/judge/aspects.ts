/** What a breach of each check means for the rest of its attempt, and for the process. */
import { checkOf, isAnswer } from '../checks/index.js';
import type { Suspicion } from './context.js';

export function isCertain({ doubt }: Suspicion): boolean {
  return !doubt;
}

export function mayWreckProcess(suspicion: Suspicion): boolean {
  return isCertain(suspicion) && !checkOf(suspicion.aspect)?.isHarmless;
}

/**
 * Once a call has returned at the wrong moment, a doubtful finding mostly follows from that in a race, and would make
 * the failure differ from run to run. A hang, a crash or lateness is a fault of its own, unless that very call gave
 * the wrong answer.
 */
export function withoutConsequences(suspicions: readonly Suspicion[]): readonly Suspicion[] {
  const causes = suspicions.filter((each) => isCertain(each) && !checkOf(each.aspect)?.isPunctual);
  if (causes.length === 0) return suspicions;
  const standsAlone = ({ step, aspect }: Suspicion): boolean => {
    const gravity = checkOf(aspect)?.gravity;
    return (
      gravity === 'death' ||
      (gravity === 'timing' && !causes.some((each) => each.step === step && isAnswer(each.aspect)))
    );
  };
  return suspicions.filter((each) => isCertain(each) || standsAlone(each));
}
