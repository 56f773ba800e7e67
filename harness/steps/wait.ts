/** The steps that wait in select, poll or epoll. */
import { fd, type PlanFields, type Planner } from '../language/arguments.js';
import { allowsExpiry, allSteps, type AnyStep } from '../language/step.js';
import { nanoseconds, parseRange, SECOND } from '../language/values.js';
import { SETS } from '../language/vocabulary.js';
import {
  hasTimeout,
  isOnSets,
  plannedLength,
  plannedWatch,
  reusesMemory,
  timeoutFields,
  type Wait,
  WAIT_ARGUMENTS,
  type WaitArguments,
} from '../language/wait.js';
import { memoised } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { step } from './descriptor.js';
import { epollSteps } from './epoll.js';
import { spellOutReadiness } from './readiness.js';
import { groupsFor } from './wait-entries.js';

function companyProblem(args: WaitArguments, { body, expect }: Wait, parent: AnyStep | undefined): string | false {
  const { sleepers, apart, sweep, around, read, timeout } = args;
  const [first = 0, last = -1] = (read?.length === 1 && parseRange(read[0] ?? '')) || [];
  if (apart && last - first + 1 !== sleepers)
    return '"apart" needs "read" to be one range, with a number for each sleeper';
  if (sleepers && (parent ?? args.samples ?? args.cancellation) !== undefined)
    return 'a wait with "sleepers" cannot be nested, sampled or cancelled';
  if (sleepers && expect?.linux.some(({ within, asleep }) => within !== undefined || asleep))
    return 'a wait with "sleepers" cannot expect "within" or "asleep"';
  if (sweep === undefined) return around !== undefined && '"around" needs "sweep"';
  if (!body || parent?.op !== 'repeat') return '"sweep" needs "meanwhile" steps, and a wait directly in a "repeat"';
  return (
    around === 'expiry' &&
    !(typeof timeout === 'string' && hasTimeout(args)) &&
    'the timeout must be a duration above 0'
  );
}

function waitProblem(args: WaitArguments, { body = [], expect }: Wait): string | false {
  const { timeout, memory = {}, samples = 1 } = args;
  const { sec = 0, usec, nsec, fraction, ms } = timeoutFields(args);
  if (ms !== undefined && Object.keys(timeoutFields(args)).length > 1) return '"ms" stands alone in a timeout';
  if (!isOnSets(args) && SETS.some((set) => args[set])) return 'a wait has sets, or else "watch", "epoll" and "count"';
  if (args.watch && args.epoll !== undefined) return 'give an instance its members with "epoll-ctl", not with "watch"';
  if ([usec, nsec, fraction].filter((part) => part !== undefined).length > 1)
    return 'give only one of usec, nsec and fraction';
  for (const [argument, placement] of Object.entries(memory)) {
    if (argument === 'events') continue;
    const aliased = placement.startsWith('as-') ? placement.slice(3) : undefined;
    const needed = argument === 'mask-argument' ? 'mask' : (aliased ?? argument);
    const given: unknown = Reflect.get(args, needed);
    if (given === undefined || given === null || given === 'none')
      return `memory.${argument} needs "${needed}" to be given`;
  }
  if (args.garbage === 'reserved-signals' && args.mask !== 'all') return 'this garbage needs "mask: all"';
  if (args.garbage === 'padding' && !hasTimeout(args)) return 'this garbage needs a timeout';
  if (!args.cancellation && body.some(({ op }) => op === 'cancel')) return '"cancel" needs a wait with "cancellation"';
  const sleepsItOut = body.length === 0 && (expect?.linux.some(allowsExpiry) ?? true);
  const seconds = typeof timeout === 'string' ? nanoseconds(timeout) / SECOND : Number(sec) + (ms ?? 0) / 1000;
  const isTooLong = sleepsItOut && !(seconds * samples <= LIMITS.waitSeconds);
  return isTooLong && `this wait is longer than the limit of ${LIMITS.waitSeconds}s`;
}

function plannedTimeout(wait: Wait, planner: Planner): PlanFields {
  const { timeout = 'none' } = wait.args;
  if (timeout === null || timeout === 'none') return {};
  if (typeof timeout === 'object' && timeout.ms !== undefined) return { milliseconds: timeout.ms };
  if (typeof timeout === 'object')
    return { seconds: timeout.sec ?? 0, fraction: timeout.usec ?? timeout.nsec ?? timeout.fraction };
  return plannedLength(planner.timeout(wait, timeout));
}

/** A case with such a state needs POLLPRI, and needs it apart from POLLIN. */
const hasExceptionalState = memoised((steps: readonly AnyStep[]): boolean =>
  allSteps(steps).some(({ args, expect }) => 'urgent' in args || expect?.linux.some(({ except }) => except?.length)),
);

/** What poll and epoll take in place of the sets. */
function plannedEvents(wait: Wait, planner: Planner): PlanFields {
  const { watch, epoll, count, strict } = wait.args;
  return {
    watch: plannedWatch(wait, planner),
    exact: watch && true,
    exceptional: hasExceptionalState(planner.steps) || undefined,
    epoll: epoll === undefined ? undefined : planner.number(epoll),
    count,
    strict: strict === true || undefined,
  };
}

function planWait(args: WaitArguments, planner: Planner, wait: Wait): PlanFields {
  const { nfds, mask, size, memory = {}, samples, cancellation } = args;
  // Spelt out, since a spread here would take a tenth of the time to plan.
  const { seconds, fraction, nanoseconds, milliseconds } = plannedTimeout(wait, planner);
  const fields: PlanFields = {
    seconds,
    fraction,
    nanoseconds,
    milliseconds,
    nfds: nfds === undefined ? undefined : planner.number(nfds),
    mask: mask ? String(mask) : undefined,
    'sigset-size': args['sigset-size'],
    garbage: args.garbage,
    size,
    samples,
    sleepers: args.sleepers,
    apart: args.apart === true || undefined,
    sweep: args.sweep === undefined ? undefined : planner.paced(args.sweep),
    around: args.around,
    cancellation,
    unopened: wait.given && planner.number(wait.given.unopened),
    cpu: wait.expect?.linux.some((outcome) => outcome.asleep) || undefined,
    read: args.read?.map(planner.number).join(','),
    write: args.write?.map(planner.number).join(','),
    except: args.except?.map(planner.number).join(','),
    keep: reusesMemory(planner.steps) || undefined,
  };
  for (const [argument, placement] of Object.entries(memory)) fields[`${argument}-at`] = placement;
  if (planner.hasEventCalls) Object.assign(fields, plannedEvents(wait, planner));
  return wait.body ? Object.assign(fields, planner.helper(wait)) : fields;
}

const wait = step({
  args: WAIT_ARGUMENTS,
  doc: 'Makes one call through the entry under test.',
  tests: 'call',
  body: 'meanwhile',
  problem: (args, step, parent) => waitProblem(args, step) || companyProblem(args, step, parent),
  outcomeProblem: (args, outcome) => {
    if (outcome.woken !== undefined && !args.sleepers) return '"woken" needs a wait with "sleepers"';
    const absent = SETS.find((set) => outcome[set]?.length && !args[set]);
    if (absent) return `the call has no ${absent} set, so nothing can be expected in it`;
    return outcome.timeout && !hasTimeout(args) && 'the call has no timeout, so nothing can be expected of it';
  },
  entries: groupsFor,
  needs: ({ mask, memory = {}, cancellation, sleepers, sweep }) => [
    (sleepers ?? sweep) !== undefined && 'threads',
    mask && 'signals',
    Object.values(memory).some((place) => place !== 'reused' && place !== 'none' && !place.startsWith('as-')) &&
      'memory-protection',
    cancellation && 'cancellation',
  ],
  leaves: ({ sleepers }) => [sleepers !== undefined && 'thread-stacks'],
  plan: planWait,
  c: (_args, scene, step) => scene.wait(step),
});

const readiness = step({
  args: { fd },
  doc: `Asks about one descriptor in all three sets and in each alone, with O_NONBLOCK and without, and then sleeps
    briefly on the sets in which it is not ready.`,
  mustExpect: 'ready',
  onlyLooks: true,
  spellOut: spellOutReadiness,
});

export const callSteps = {
  title: 'The call',
  doc: `[Checks](checks.md) explains what a \`wait\` can expect. Three more keys may stand beside it.

    \`meanwhile\` lists steps that run while the call is blocked. They may include further waits.

    \`unchecked\` lists checks on every call that this one is spared.

    \`given\` states a premise, which is looked at just before the call. Where it does not hold, the case is skipped and a
    reproducer exits 2. \`given: { unopened: 40 }\` says that descriptor 40 is not open. With \`table: past\` it also lies
    past the end of the process's descriptor table, whose size Linux shows as FDSize in /proc/self/status.`,
  steps: { wait, readiness, ...epollSteps },
};
