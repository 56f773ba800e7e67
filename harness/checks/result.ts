/** The checks on what a step returned, and on how it ended. */
import type { z } from 'zod';
import { allOf } from '../c/text.js';
import { signal } from '../language/arguments.js';
import { impliesSuccess, type Outcome, type Some } from '../language/step.js';
import { type Amount, describeReturns } from '../language/values.js';
import { ERRNOS, SETS } from '../language/vocabulary.js';
import { isOnSets } from '../language/wait.js';
import type { Zod } from '../language/zod.js';
import { sum } from '../support/collections.js';
import type { Breach, Check, Expected, Invariant, SeenCall } from './descriptor.js';
import { partsReported } from './items.js';
import { plainParts, showResult } from './observed.js';

function amount({ z, closedMap }: Zod): z.ZodType<Amount> {
  return z.union([z.int(), closedMap({ min: z.int(), max: z.int() }).partial()], 'expected a number, or { min, max }');
}

function amountIs(variable: string, wanted: Amount): Some<string> {
  if (typeof wanted === 'number') return [`${variable} == ${wanted}`];
  return [`${variable} >= ${wanted.min ?? 0}`, wanted.max !== undefined && `${variable} <= ${wanted.max}`];
}

export function expectedResult({ crash, cancelled, errno, returns, blocks }: Outcome): string {
  if (crash) return `killed by ${crash}`;
  if (cancelled) return 'cancelled';
  if (errno) return `-1 ${errno}`;
  if (returns !== undefined) return describeReturns(returns);
  return blocks === undefined ? 'success' : blocks ? 'would block' : 'no blocking';
}

/** Where an outcome does not say what a step returns, whether it must still succeed. */
function mustSucceed(outcome: Outcome, wait?: { expect?: unknown }): boolean {
  if (outcome.errno) return false;
  return wait ? !wait.expect || impliesSuccess(outcome) : outcome.blocks === undefined || outcome.data !== undefined;
}

function compareResult(
  outcome: Outcome,
  value: number | undefined,
  errno: string | undefined,
  wait?: SeenCall['step'],
): Breach | undefined {
  const { returns, blocks } = outcome;
  const failed = value !== undefined && value < 0;
  const { min = 0, max = Infinity } = typeof returns === 'object' ? returns : { min: returns, max: returns };
  const fits =
    !outcome.crash &&
    (value === undefined) === Boolean(outcome.cancelled) &&
    (outcome.errno === undefined || (failed && errno === outcome.errno)) &&
    (blocks === undefined || blocks === (failed && errno === 'EAGAIN')) &&
    (returns === undefined
      ? !(failed && mustSucceed(outcome, wait))
      : value !== undefined && value >= min && value <= max);
  if (fits) return undefined;
  // A count that only had to be in a range, such as a time, differs from run to run.
  const varies = typeof returns === 'object' && value !== undefined && !failed;
  const got = showResult(value, errno);
  const isCount = value !== undefined && !failed && !outcome.errno && !outcome.cancelled;
  return {
    expected: expectedResult(outcome),
    ...(varies ? { got: value < min ? 'less' : 'more', detail: got } : { got }),
    missing: plainParts(
      outcome.errno,
      outcome.crash,
      outcome.cancelled && 'cancelled',
      blocks && 'blocking',
      isCount && value < min && 'count',
    ),
    stray: plainParts(failed && errno, value === undefined && 'cancelled', isCount && value > max && 'count'),
    // When a call failed and should not have, or the reverse, the other differences follow from that.
    isCause: !wait || !isCount || Boolean(outcome.crash),
  };
}

function compareReturn(outcome: Outcome, { step, after, descriptors }: SeenCall): Breach | undefined {
  const { value, events, sets } = after;
  // select counts bits, and poll and epoll count descriptors. A wait on sets expects select's count.
  const isRecounted = events && value && value > 0 && isOnSets(step.args);
  const count = isRecounted ? sum(SETS.map((set) => sets[set]?.length ?? 0)) : value;
  const breach = compareResult(outcome, count, after.errno, step);
  return (
    breach && {
      ...breach,
      ...(count !== value && { returned: `${value}, which select would count as ${count}` }),
      // Where nothing was due, what was reported says why there is a count.
      ...(outcome.returns === 0 && (count ?? 0) > 0 && { stray: partsReported(after, descriptors) }),
      ...(after.fields.refused && { call: 'epoll-ctl', detail: 'from epoll_ctl' }),
      ...(after.fields.uncreated && { call: 'epoll-create', detail: 'from epoll_create1' }),
    }
  );
}

export const result: Expected<{
  returns: Amount;
  errno: string;
  blocks: boolean;
  cancelled: boolean;
  crash: string;
  epoll: 'refuses';
}> = {
  keys: {
    returns: { schema: amount, steps: ['wait'], doc: 'The return value: a number, or `{ min, max }`.' },
    errno: { schema: ({ z }) => z.enum(ERRNOS), steps: ['wait'], doc: 'The step returns -1 with this errno.' },
    blocks: { schema: ({ z }) => z.boolean(), steps: [], doc: 'Whether a step that never blocks fails with EAGAIN.' },
    cancelled: { schema: ({ z }) => z.boolean(), steps: ['wait'], doc: 'The thread is cancelled in the call.' },
    crash: { schema: signal.schema, steps: ['wait'], doc: 'The process dies in the step, of this signal.' },
    epoll: {
      schema: ({ z }) => z.literal('refuses'),
      steps: ['readiness'],
      doc: '`refuses` says that the descriptor cannot be a member of an epoll instance.',
    },
  },
  gravity: 'answer',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'gives a wrong answer', isVague: true },
  of: 'any',
  judge: (outcome, seen) =>
    'call' in seen
      ? compareReturn(outcome, seen)
      : compareResult(outcome, Number(seen.fields.value), seen.fields.errno),
  c(outcome, site) {
    const { errno, returns, blocks } = outcome;
    const call = 'answer' in site ? site : undefined;
    if (!site.hasResult) return [];
    return [
      errno && `n == -1 && error == ${errno}`,
      blocks !== undefined && (blocks ? 'n == -1 && error == EAGAIN' : 'n != -1 || error != EAGAIN'),
      ...(returns === undefined
        ? [mustSucceed(outcome, call?.step) && 'n >= 0']
        : amountIs(call?.answer.count() ?? 'n', returns)),
    ];
  },
};

export const woken: Expected<{ woken: Amount }> = {
  keys: {
    woken: {
      schema: amount,
      steps: ['wait'],
      doc: "How many of the wait's [`sleepers`](cases.md#rounds-races-and-sleepers) find something ready.",
    },
  },
  gravity: 'effect',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'wakes the wrong number of sleepers', isVague: true },
  of: 'sleepers',
  judge: ({ woken }, calls) =>
    woken !== undefined &&
    compareResult({ returns: woken }, calls.filter(({ after }) => (after.value ?? 0) > 0).length, undefined),
  c({ woken }, site) {
    if (woken === undefined) return [];
    const name = site.scene.named('woken', site.step);
    const after = [`if (n > 0) __sync_fetch_and_add(&${name}, 1);`];
    return amountIs(site.read({ name, once: [`static int ${name};`], after, shown: ['%d woken', name] }), woken);
  },
};

export const errno: Invariant = {
  doc: 'A call that fails sets errno, and no call sets it to 0.',
  gravity: 'effect',
  doubt: false,
  isPunctual: true,
  isHarmless: true,
  report: { severity: 'side-effect', does: 'leaves the wrong value in errno' },
  restsOnMeanwhile: false,
  judge({ after: { value, errno } }) {
    if (errno === 'errno-0') return { expected: 'errno never set to 0', got: 'set to 0' };
    return value === -1 && errno === 'EDOM' && { expected: 'errno set on failure', got: 'left as it was' };
  },
  c: () => [{ says: 'errno set on failure, and never to 0', holds: allOf(['error != 0', 'n != -1 || error != EDOM']) }],
};

/** These have no outcome to compare. The judge finds them in how a job ended, and a reproducer by its watchdog. */
export const ENDINGS = {
  crash: {
    gravity: 'death',
    doubt: false,
    isPunctual: false,
    isHarmless: false,
    report: { severity: 'fatal', does: 'crashes', isVague: true },
  },
  hang: {
    gravity: 'death',
    doubt: 'the watchdog ended it',
    isPunctual: false,
    isHarmless: false,
    report: { severity: 'fatal', does: 'never returns', isVague: true },
  },
  header: {
    gravity: 'effect',
    doubt: false,
    isPunctual: false,
    isHarmless: false,
    report: { severity: 'answer', does: 'lacks a declaration, or has a different one' },
  },
  entry: {
    gravity: 'effect',
    doubt: false,
    isPunctual: false,
    isHarmless: false,
    report: { severity: 'answer', does: 'is missing' },
  },
} satisfies Record<string, Check>;
