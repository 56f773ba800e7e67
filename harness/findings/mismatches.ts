/** How grave each mismatch is, and which one a failure is known by. */
import type { Check } from '../checks/descriptor.js';
import { checkOf } from '../checks/index.js';
import { ERRNOS, type Profile } from '../language/vocabulary.js';
import type { Finding as Mismatch, Result } from '../results/schema.js';
import { isOneOf } from '../support/collections.js';

export type Standard = Profile | 'manual';

export const SEVERITIES = ['Crash or hang', 'Wrong answer', 'Wrong side effect', 'Timing', 'Error in set-up'];
export const [FATAL, ANSWER, SIDE_EFFECT, TIMING, SET_UP] = [0, 1, 2, 3, 4] as const;

const SEVERITY = { fatal: FATAL, answer: ANSWER, 'side-effect': SIDE_EFFECT, timing: TIMING };
const UNKNOWN: Check['report'] = { severity: 'answer', does: 'gives a wrong answer', isVague: true };

/** The severity is an index into SEVERITIES. */
export function breachOf(aspect: string): Omit<Check['report'], 'severity'> & { severity: number } {
  const report = checkOf(aspect)?.report ?? UNKNOWN;
  return { ...report, severity: SEVERITY[report.severity] };
}

/** Where one of these fails beside another check of the same call, it accounts for the other. The earlier tells more. */
const TELLING = ['crash', 'sets-on-error', 'early', 'count', 'subset', 'memory', 'mask', 'time-left'];

/** The one that a failure is known by. It is at the first of the gravest steps, since later ones often follow from it. */
export function mainMismatch(result: Result, standard: Standard): Mismatch | undefined {
  const every = result[standard]?.findings ?? [];
  // A reproducer has no company, so what shows without it comes first.
  const alone = every.filter(({ onlyInCompany }) => !onlyInCompany);
  const all = alone.length > 0 ? alone : every;
  const severityOf = ({ aspect }: Mismatch): number => breachOf(aspect).severity;
  // poll is only a second opinion. A call that gave a wrong answer did return, so a death at its step came afterwards.
  const isAftermath = (each: Mismatch): boolean =>
    each.aspect === 'poll' ||
    (severityOf(each) === FATAL && all.some((other) => other.step === each.step && severityOf(other) === ANSWER));
  const weight = (each: Mismatch): number => (isAftermath(each) ? ANSWER + 0.5 : severityOf(each));
  const [first] = all.toSorted((a, b) => weight(a) - weight(b));
  const beside = all.filter((each) => each.step === first?.step && severityOf(each) === severityOf(first));
  // A call that should not have failed at all is not judged by what it left behind.
  const failure = beside.find(
    ({ aspect, stray = [] }) => aspect === 'result' && stray.some(({ value }) => isOneOf(ERRNOS, value)),
  );
  return failure ?? TELLING.flatMap((aspect) => beside.filter((each) => each.aspect === aspect))[0] ?? first;
}
