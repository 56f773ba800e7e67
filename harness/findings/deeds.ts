/** What a mismatch says that the target does, without the particulars of its case. */
import { ERRNOS, SETS, SIGNALS } from '../language/vocabulary.js';
import type { Finding as Mismatch, Part } from '../results/schema.js';
import { isOneOf } from '../support/collections.js';
import { breachOf, SIDE_EFFECT } from './mismatches.js';

export interface Deed {
  /** The same for the same deed, in every case. It follows the name of whoever does it. */
  words: string;
  /** Who does it, if not the call: DESCRIPTOR, or the name of a step. */
  doer?: string;
  /** Many faults do this, so two failures need more in common before they are taken for one. */
  isVague?: boolean;
  /** It sums up several others, and says less than any of them. */
  isBroad?: boolean;
  /** It never shares a finding with another deed. */
  standsAlone?: boolean;
  /** The conditions that go without saying. */
  implies?: string[];
}

export const DESCRIPTOR = 'descriptor';
/** Stands for the call under test in a deed's words. A heading puts in its name. */
export const THE_CALL = 'the call';

/** The step at which a mismatch came, and what it was about. */
export interface Scene {
  /** The step's name. */
  op: string;
  conditions: readonly string[];
  /** All the mismatches of that step. */
  beside?: readonly Mismatch[];
  /** What a dying target printed. */
  lastWords?: string;
}

const READY: Record<string, string> = {
  read: 'readable',
  write: 'writable',
  except: 'exceptional',
  POLLPRI: 'exceptional',
};
/** select never looks at these. A system has each or lacks it, whatever the state, beside its other faults. */
const SIDE_EVENTS = ['POLLRDHUP', 'POLLRDNORM', 'POLLWRNORM', 'POLLRDBAND', 'POLLWRBAND'];
/** The likeliest cause first. */
const BY_WEIGHT = [
  'POLLOTHER',
  'POLLNVAL',
  'except',
  'read',
  'write',
  'POLLPRI',
  'POLLIN',
  'POLLOUT',
  'POLLHUP',
  'POLLERR',
  ...SIDE_EVENTS,
];
/** These have many causes. Any other errno that comes unbidden is a fault by itself. */
const COMMON_ERRNOS = ['EBADF', 'EFAULT', 'EINTR', 'EINVAL', 'EPERM', 'ENOENT'];

const vague = (words: string): Deed => ({ words, isVague: true });
const broad = (words: string): Deed => ({ words, isVague: true, isBroad: true });
const LETS_IN = broad('lets in a signal that should wait');
const HOLDS_BACK = broad('holds back a signal that is due');
const MISSES = broad('reports less than is ready');
const INVENTS = broad('reports more than is ready');
const WRONG_MASK = { ...vague('mishandles a signal under its mask'), implies: ['mask'] };
const OVERDUE = broad('does not return in time');
export const NO_WAKE_UP = { ...vague(`does not wake ${THE_CALL} in time`), doer: DESCRIPTOR };
const SIGNAL_DEEDS = new Map(
  Object.entries({
    handled: {
      missing: [vague('does not run a handler in time'), HOLDS_BACK],
      stray: [vague('runs a handler too soon'), LETS_IN],
    },
    pending: {
      missing: [vague('does not leave a signal pending'), LETS_IN],
      stray: [vague('leaves a signal pending'), HOLDS_BACK],
    },
    blocked: {
      missing: [vague('leaves a signal unblocked'), LETS_IN],
      stray: [vague('leaves a signal blocked'), HOLDS_BACK],
    },
  }),
);

export function areOpposed(some: readonly Deed[], others: readonly Deed[]): boolean {
  return [MISSES, INVENTS].every((deed) => some.includes(deed) || others.includes(deed));
}

/** What is wrong with one descriptor: sets and events that it lacks, or else that it should not have. */
export interface Slip {
  descriptor: string;
  isMissing: boolean;
  /** The likeliest cause first. */
  values: string[];
}

/** Of all the wrong sets and events of one call, those that tell most. */
export function slipIn(
  mismatches: readonly Mismatch[],
  isIncidental: (descriptor: string) => boolean,
): Slip | undefined {
  const parts = mismatches
    .flatMap(({ missing = [], stray = [] }) =>
      [...stray, ...missing].map((part) => ({ ...part, isMissing: missing.includes(part) })),
    )
    .filter(({ value, descriptor }) => descriptor && BY_WEIGHT.includes(value));
  // A call that overlooks its descriptor sleeps on, until the channel that ends the case wakes it.
  const rank = ({ value, descriptor = '', isMissing }: (typeof parts)[number]): number =>
    3 * BY_WEIGHT.indexOf(value === 'write' ? 'read' : value) + (isMissing ? 1 : isIncidental(descriptor) ? 2 : 0);
  const [first] = parts.sort((a, b) => rank(a) - rank(b));
  if (!first?.descriptor) return undefined;
  const { descriptor, isMissing } = first;
  const own = parts.filter((part) => part.descriptor === descriptor && part.isMissing === isMissing);
  return { descriptor, isMissing, values: own.map(({ value }) => value) };
}

function deedsOfSlip({ values, isMissing }: Slip, { conditions }: Scene): Deed[] {
  const [first = ''] = values;
  if (first === 'POLLOTHER') return [{ words: 'leaves meaningless bits in its events' }];
  const having = (event: string): Deed => ({
    words: `${isMissing ? 'lacks' : 'wrongly has'} ${event}`,
    doer: DESCRIPTOR,
  });
  if (first.endsWith('NORM')) return [having(first), having('POLLRDNORM or POLLWRNORM')];
  if (SIDE_EVENTS.includes(first)) return [having(first)];
  const general = isMissing ? MISSES : INVENTS;
  // On an instance that the case built, an event may be wrong by epoll's own rules, whatever the descriptor's state.
  if (conditions.includes('instance') && (first === 'POLLIN' || first === 'POLLOUT'))
    return [vague(isMissing ? 'misses an event' : 'reports an event that is not due'), general];
  const states = values.flatMap((value) => READY[value] ?? []);
  const being = (state: string): Deed => ({ words: `is ${isMissing ? 'not' : 'wrongly'} ${state}`, doer: DESCRIPTOR });
  const own = [
    ...states.map(being),
    ...values.filter((value) => value.startsWith('POLL') && !SIDE_EVENTS.includes(value)).map(having),
  ];
  const wakes = isMissing && conditions.includes('meanwhile') ? [NO_WAKE_UP] : [];
  return [...wakes, ...own.map((deed) => ({ ...deed, isVague: true })), general];
}

function deedsOfErrors({ aspect, missing = [], stray = [] }: Mismatch, { op, conditions }: Scene): Deed[] {
  const wanted = missing.find(({ value }) => isOneOf(ERRNOS, value))?.value;
  const given = stray.find(({ value, descriptor }) => !descriptor && !['count', 'cancelled'].includes(value))?.value;
  const isInterrupted = op === 'wait' && [wanted, given].includes('EINTR') && !(wanted && given);
  const implies = ['failing', 'invalid', 'interrupted'];
  return [
    wanted && given && { words: `gives ${given} in place of ${wanted}`, implies },
    wanted && aspect === 'hang' && { ...vague(`hangs in place of giving ${wanted}`), implies },
    wanted && { ...vague(`does not give ${wanted}`), implies },
    given && { words: `gives ${given}`, isVague: COMMON_ERRNOS.includes(given) },
    isInterrupted && (wanted ? HOLDS_BACK : LETS_IN),
    isInterrupted && conditions.includes('mask') && WRONG_MASK,
  ].filter((deed) => typeof deed === 'object');
}

function deedsOfAnswer(mismatch: Mismatch, slip: Slip | undefined, scene: Scene): Deed[] {
  const { aspect, missing = [], stray = [] } = mismatch;
  const has = (parts: Part[], wanted: string): boolean => parts.some(({ value }) => value === wanted);
  if (has(missing, 'cancelled')) return [{ ...vague('is not cancelled'), implies: ['cancellation'] }];
  if (has(stray, 'cancelled')) return [vague('is wrongly cancelled')];
  if (missing.some(({ value }) => isOneOf(SIGNALS, value)))
    return [vague('outlives a fatal signal'), HOLDS_BACK, ...(scene.conditions.includes('mask') ? [WRONG_MASK] : [])];
  if (has([...missing, ...stray], 'past-nfds'))
    return [{ words: `${has(stray, 'past-nfds') ? 'leaves' : 'clears'} a bit at or above nfds` }];
  const errors = deedsOfErrors(mismatch, scene);
  if (errors.length > 0) return errors;
  if (slip) return deedsOfSlip(slip, scene);
  const isFew = has(missing, 'count');
  if (!isFew && !has(stray, 'count')) return [];
  if (aspect === 'woken') return [vague(`wakes too ${isFew ? 'few' : 'many'} waiters`)];
  return scene.op === 'wait' ? [isFew ? MISSES : INVENTS] : [vague(`gives too ${isFew ? 'little' : 'much'}`)];
}

const ANSWERS: readonly string[] = ['result', 'events', 'blocks', 'hang', 'woken', ...SETS];

/** For these checks, `got` is one of a few fixed values, which baselines store. */
function deedsOfSideEffect({ aspect, expected, got }: Mismatch, plain: Deed): Deed[] {
  if (aspect === 'timeout' && got === 'unchanged') return [{ words: 'does not write back the time left' }];
  if (got === 'written to') return [{ words: 'writes to its const timeout' }];
  return [
    { words: aspect === 'timeout' && expected === 'unchanged' ? 'changes its timeout' : `${plain.words} (${got})` },
    plain,
  ];
}

function deedsOfCheck(mismatch: Mismatch, slip: Slip | undefined, scene: Scene): Deed[] {
  const { aspect, got, symptom, missing, stray } = mismatch;
  const { does, isVague, implies, severity } = breachOf(aspect);
  const plain = { words: does, isVague, implies, standsAlone: aspect === 'crash' };
  if (severity === SIDE_EFFECT) return deedsOfSideEffect(mismatch, plain);
  if (aspect === 'crash' && scene.lastWords)
    return [{ ...plain, words: `crashes with "${scene.lastWords}"`, isVague: false }, plain];
  if (aspect === 'late') return [scene.conditions.includes('meanwhile') ? NO_WAKE_UP : plain, OVERDUE];
  // It may have returned 0 for want of an error, or of an event that the target never gives.
  if (aspect === 'early')
    return [
      plain,
      ...(scene.beside ?? []).flatMap((each) => deedsOfErrors(each, scene)),
      ...(slip ? deedsOfSlip(slip, scene).filter((deed) => !deed.isVague) : []),
    ];
  const signals = SIGNAL_DEEDS.get(aspect);
  if (!signals && !ANSWERS.includes(aspect)) return [plain];
  // Results of earlier releases have no parts, and are folded by their very words.
  if (!missing && !stray && aspect !== 'hang' && aspect !== 'blocks')
    return [{ words: `${does}: ${symptom ?? `${aspect} ${got}`}` }];
  const isMasked = scene.conditions.includes('mask') && scene.conditions.includes('blocking');
  if (signals) return [...signals[stray?.length ? 'stray' : 'missing'], ...(isMasked ? [WRONG_MASK] : [])];
  const deeds = deedsOfAnswer(mismatch, slip, scene);
  if (aspect === 'hang') return [...deeds, plain, OVERDUE];
  return deeds.length > 0 ? deeds : [plain];
}

/** All of them are true of the mismatch. The most exact comes first. */
export function deedsOf(mismatch: Mismatch, slip: Slip | undefined, scene: Scene): [Deed, ...Deed[]] {
  const deeds = deedsOfCheck(mismatch, slip, scene);
  // A look at the signals shows what the call did to them.
  const isOfCall = scene.op === 'wait' || scene.op === 'signals';
  const own = isOfCall ? [] : deeds.map((deed) => ({ ...deed, doer: scene.op }));
  return [...own, ...(isOfCall || scene.op.startsWith('epoll-') ? deeds : [])] as [Deed, ...Deed[]];
}
