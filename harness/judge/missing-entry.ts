/** An entry that the target should have, and has not. */
import { allSteps, type Case } from '../cases/model.js';
import { isCall } from '../cases/rules.js';
import type { Entry, Profile } from '../language/vocabulary.js';
import type { Context, Suspicion } from './context.js';
import type { Obstacle } from './premises.js';

/** A system call that answers ENOSYS is one finding, not hundreds: the first case to use it carries that. */
export function findingCarriers(cases: readonly Case[]): Map<Entry, Case> {
  const carriers = new Map<Entry, Case>();
  for (const subject of cases.filter(({ steps }) => allSteps(steps).some(isCall)))
    for (const entry of subject.entries) if (!carriers.has(entry)) carriers.set(entry, subject);
  return carriers;
}

/** `how` is the probe's word: `unlinked`, `unimplemented`, or `optional` for a call that some Linux lacks too. */
export function judgeMissingEntry(
  how: string,
  { subject, entry, carriesEntry }: Context,
): { obstacle: Obstacle } | Record<Profile, Suspicion[]> {
  const call = allSteps(subject.steps).find(isCall);
  if (!call || !(how === 'unlinked' || (how === 'unimplemented' && carriesEntry)))
    return { obstacle: { verdict: 'skip', reason: `lacks the entry ${entry}` } };
  const got = how === 'unlinked' ? 'does not link' : 'not implemented';
  const symptom = `the entry ${entry} ${how === 'unlinked' ? got : `is ${got}`}`;
  const findings = [{ step: call.number, line: call.line, aspect: 'entry', expected: entry, got, symptom }];
  return { linux: findings, posix: findings };
}
