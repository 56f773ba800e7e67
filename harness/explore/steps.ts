/** Spells a scenario out in the case language. */
import { inGroup, SETS } from '../cases/vocabulary.js';
import type { WrittenStep } from '../steps/descriptor.js';
import { descriptorOf } from '../steps/index.js';
import { isRecord } from '../support/collections.js';
import { KINDS, type Resource, type Scenario } from './scenario.js';

const NAMES = ['a', 'b', 'c'];
const NUMBERS = [31, 32, 63, 64, 65, 127, 128, 255, 256, 511, 1023, 1024, 1100];
const NFDS = [0, 1, 5, 32, 33, 64, 65, 256, 1023, 1024, 1025, 2048, -1, -(2 ** 31)];
const SIGNALS = ['SIGUSR1', 'SIGUSR2', 'SIGRTMIN'];
const PLACEMENTS = ['before-guard', 'read-only', 'unmapped', 'straddling'];
const BRIEF_TIMEOUTS = ['1ms', '300us', '1us', { sec: -1 }, { fraction: -1 }, { sec: 1, fraction: -1 }];
/** Only for a call that something is sure to end. */
const LONG_TIMEOUTS = [
  '5s',
  'none',
  '31d',
  { sec: 2 ** 31 - 1 },
  { sec: 'max' },
  { sec: 1, fraction: 1_000_000 },
  { fraction: 2_000_000_000 },
];
/** Long enough for loopback and ptys. A difference must also survive a slower second look. */
const SETTLING = { pause: '1ms' };
/** A written case gets no second look, so its pauses must outlast a target's hiccup. */
const PATIENT = { pause: '25ms' };

export function withLongPauses(steps: readonly WrittenStep[]): WrittenStep[] {
  return steps.map((step) => {
    if (step.pause) return PATIENT;
    return Array.isArray(step.meanwhile)
      ? { ...step, meanwhile: withLongPauses(step.meanwhile as WrittenStep[]) }
      : step;
  });
}

function pick<Item>(items: readonly Item[], index: number): Item | undefined {
  return items[index % items.length];
}

/** For a choice whose 0 means none. */
function pickAny<Item>(items: readonly Item[], choice: number): Item | undefined {
  return choice === 0 ? undefined : pick(items, choice - 1);
}

function signalsIn(bits: number): string[] {
  return SIGNALS.filter((_name, at) => bits & (1 << at));
}

/** The descriptors that a written step names, and whether it closes each. */
function namesIn(step: WrittenStep): { name: unknown; closes?: boolean }[] {
  return Object.entries(step).flatMap(([op, written]) =>
    Object.entries(descriptorOf({ op }).args).flatMap(([key, { use }], index) => {
      const name = isRecord(written) ? written[key] : index === 0 && written;
      return use && name ? { name, closes: use.closes } : [];
    }),
  );
}

class Builder {
  readonly steps: WrittenStep[] = [];
  private readonly closed = new Set<unknown>();
  private readonly numbersTaken = new Set<number>();

  /** A step on a descriptor that is gone is left out. */
  private add(step: WrittenStep | undefined): boolean {
    if (!step || namesIn(step).some(({ name }) => this.closed.has(name))) return false;
    for (const { name, closes } of namesIn(step)) if (closes) this.closed.add(name);
    this.steps.push(step);
    return true;
  }

  addResource({ kind: index, actions, number }: Resource, it: string): void {
    const kind = pick(KINDS, index);
    this.steps.push(...(kind?.make(it, `${it}-peer`) ?? []));
    for (const action of actions) {
      if (this.add(pick(kind?.actions(it, `${it}-peer`) ?? [], action)) && kind?.isAsynchronous)
        this.steps.push(SETTLING);
    }
    const to = pickAny(NUMBERS, number);
    if (to === undefined || this.numbersTaken.has(to)) return;
    this.numbersTaken.add(to);
    this.steps.push({ move: { fd: it, to } });
  }

  get highestNumber(): number {
    return Math.max(0, ...this.numbersTaken);
  }
}

export function stepsOf(scenario: Scenario): WrittenStep[] {
  const { resources, signals, entry } = scenario;
  const builder = new Builder();
  const { steps } = builder;
  const named = resources.map((resource, at) => ({ ...resource, name: NAMES[at] ?? 'd' }));
  for (const resource of named) builder.addResource(resource, resource.name);

  const wait: WrittenStep = {};
  for (const [bit, set] of SETS.entries()) {
    const members = named.filter(({ sets }) => sets & (1 << bit)).map(({ name }) => name);
    if (members.length > 0 || scenario.emptySets) wait[set] = members;
  }

  // Whatever else happens during the call, the bell ends it.
  const during = pickAny(['ring', 'signal'], scenario.meanwhile);
  if (during) {
    steps.push({ pipe: ['bell', 'ring'] });
    wait.read = [...((wait.read as string[] | undefined) ?? []), 'bell'];
  }
  for (const { name } of named.filter(({ closed }) => closed)) steps.push({ close: name });

  const caught = signalsIn(signals.raised | (during === 'signal' ? 1 : 0));
  steps.push(...caught.map((handle) => ({ handle })));
  if (signals.blocked) steps.push({ block: signalsIn(signals.blocked) });
  steps.push(...signalsIn(signals.raised).map((signal) => ({ signal })));
  if (signals.mask && inGroup('timespec', entry)) wait.mask = signals.mask === 9 ? 'all' : signalsIn(signals.mask - 1);

  // A smaller nfds could leave the bell out.
  const nfds = during ? undefined : pickAny(NFDS, scenario.nfds);
  if (nfds !== undefined) wait.nfds = nfds;
  if (Math.max(builder.highestNumber + 1, nfds ?? 0) > 1024) wait.size = 2048;
  wait.timeout = during ? pick(LONG_TIMEOUTS, scenario.timeout) : (pickAny(BRIEF_TIMEOUTS, scenario.timeout) ?? 0);
  const placed = pick(SETS, scenario.memory);
  if (scenario.memory && placed && wait[placed]) wait.memory = { [placed]: pick(PLACEMENTS, scenario.memory >> 2) };

  const ring = { write: { fd: 'ring', data: 'x' } };
  const meanwhile = during === 'signal' ? [{ signal: 'SIGUSR1' }, { pause: '2ms' }, ring] : [ring];
  return [...steps, during ? { wait, meanwhile, unchecked: ['blocks'] } : { wait }];
}
