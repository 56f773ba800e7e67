/** Spells a scenario out in the case language. */
import { familyOf, inGroup, SETS } from '../language/vocabulary.js';
import type { WrittenStep } from '../steps/descriptor.js';
import { factOf, STEPS } from '../steps/index.js';
import { groupBy } from '../support/collections.js';
import { Resources } from './resources.js';
import { type Call, pick, pickAny, type Scenario, type Sleep, type Waiter } from './scenario.js';
import { asStep, type Bell, BELLS, flattened, ringing, SETTLING } from './written.js';

const NFDS = [0, 1, 5, 32, 33, 64, 65, 256, 1023, 1024, 1025, 2048, -1, -(2 ** 31)];
const SIGNALS = ['SIGUSR1', 'SIGUSR2', 'SIGRTMIN'];
const PLACEMENTS = ['before-guard', 'read-only', 'unmapped', 'straddling'];
const BRIEF_TIMEOUTS = ['1ms', '300us', '1us', { sec: -1 }, { fraction: -1 }, { sec: 1, fraction: -1 }];
/** Only for a call that something is sure to end. */
const LONG_TIMEOUTS = [
  '1s',
  'none',
  '31d',
  { sec: 2 ** 31 - 1 },
  { sec: 'max' },
  { sec: 1, fraction: 1_000_000 },
  { fraction: 2_000_000_000 },
];
/** For an entry that counts in milliseconds. */
const BRIEF_MILLISECONDS = ['1ms', '2ms'];
const LONG_MILLISECONDS = ['1s', 'none', { ms: -2 }, { ms: 2 ** 31 - 1 }, { ms: -(2 ** 31) }];
/** What poll and epoll are asked for in place of each set. */
const ASKS = { read: ['IN', 'RDNORM', 'RDHUP'], write: ['OUT', 'WRNORM', 'WRBAND'], except: ['PRI', 'RDBAND'] };
/** What the second waiter does, while the first sleeps. */
const OVERLAPS = ['looks', 'shares-the-bell', 'leaves-first', 'sleeps-too', 'stays-longer'] as const;
/** The second waiter's helper cannot see the first waiter leave, so it allows it longer. */
const LEAVING = { pause: '5ms' };
const [FIRST_BELL, SECOND_BELL] = BELLS;

function signalsIn(bits: number): string[] {
  return SIGNALS.filter((_name, at) => bits & (1 << at));
}

function signalStep(op: 'handle' | 'signal', signal: string, choice = 0): WrittenStep {
  const options = pickAny(STEPS[op].exploreOptions ?? [], choice);
  return { [op]: options ? { signal, ...options } : signal };
}

function asWatch(sets: WrittenStep): WrittenStep[] {
  const asked = SETS.flatMap((set) => ((sets[set] ?? []) as string[]).map((member) => ({ member, events: ASKS[set] })));
  return [...groupBy(asked, ({ member }) => member)].map(([member, own]) => ({
    [member]: own.flatMap(({ events }) => events),
  }));
}

class Builder {
  private readonly steps: WrittenStep[] = [];
  private readonly resources = new Resources();
  private readonly bells = new Set<Bell>();
  /** The bells that the last call left ringing. */
  private readonly rung = new Set<Bell>();

  private readonly isSelect: boolean;

  constructor(private readonly scenario: Scenario) {
    this.isSelect = familyOf(scenario.entry) === 'select';
  }

  /** With a bell, the call sleeps until that rings, unless something else ends it first. */
  private argumentsOf({ sets, timeout }: Waiter, bell?: Bell, emptySets = false): WrittenStep {
    const wait: WrittenStep = {};
    for (const [set, members] of this.resources.members(sets)) {
      if (bell && set === 'read') members.push(bell[0]);
      if (members.length > 0 || emptySets) wait[set] = members;
    }
    if (bell) for (const bells of [this.bells, this.rung]) bells.add(bell);
    if (this.isSelect && this.resources.highestNumber >= 1024) wait.size = 2048;
    // The watchdog waits for every timer, so beside one a call that is never woken needs an end of its own.
    const hasTimer = bell && flattened(this.steps).some((step) => factOf(asStep(step), 'time')?.timer);
    const inMilliseconds = inGroup('milliseconds', this.scenario.entry);
    const [long, brief]: unknown[][] = inMilliseconds
      ? [LONG_MILLISECONDS, BRIEF_MILLISECONDS]
      : [LONG_TIMEOUTS, BRIEF_TIMEOUTS];
    const length = bell ? pick(long ?? [], hasTimer ? 0 : timeout) : (pickAny(brief ?? [], timeout) ?? 0);
    return { ...(this.isSelect ? wait : { watch: asWatch(wait) }), timeout: length };
  }

  /** One event at most, since a second would race with the waiters that the first has woken. */
  private eventOf({ signal, action }: Sleep): WrittenStep[] {
    if (signal) return [signalStep('signal', 'SIGUSR1', signal - 1), SETTLING];
    return action ? this.resources.act(action, true) : [];
  }

  private meanwhile(sleep: Sleep): WrittenStep[] {
    const { second } = sleep;
    const overlap = second && pick(OVERLAPS, second.overlap);
    // A pause waits for the nearest waiter alone, so an event before a shared bell would race with the other.
    const event = overlap === 'shares-the-bell' ? [] : this.eventOf(sleep);
    const [ring, ringSecond] = [ringing(FIRST_BELL), ringing(SECOND_BELL)];
    if (!second) return [...event, ring];
    const sleeping = (bell: Bell, meanwhile: WrittenStep[]): WrittenStep => ({
      wait: this.argumentsOf(second, bell),
      meanwhile,
      unchecked: ['blocks'],
    });
    switch (overlap) {
      case 'shares-the-bell':
        return [sleeping(FIRST_BELL, [ring])];
      case 'leaves-first':
        return [sleeping(SECOND_BELL, [ringSecond]), ...event, ring];
      case 'sleeps-too':
        return [sleeping(SECOND_BELL, [...event, ringSecond]), SETTLING, ring];
      case 'stays-longer':
        return [sleeping(SECOND_BELL, [ring, LEAVING, ...event, ringSecond])];
      default:
        return [{ wait: this.argumentsOf(second) }, ...event, ring];
    }
  }

  private addCall(call: Call): void {
    const { sleep, mask, memory } = call;
    this.steps.push(...[...this.rung].map(([bell]) => ({ drain: bell })));
    this.rung.clear();
    const wait = this.argumentsOf(call, sleep ? FIRST_BELL : undefined, Boolean(call.emptySets));
    this.steps.push(...this.resources.close(call.closed));
    if (mask && inGroup('masked', this.scenario.entry)) wait.mask = mask === 9 ? 'all' : signalsIn(mask - 1);
    const nfds = this.isSelect ? pickAny(NFDS, call.nfds) : undefined;
    if (nfds !== undefined) Object.assign(wait, { nfds }, nfds > 1024 && { size: 2048 });
    const placed = pickAny(SETS, memory);
    if (placed && wait[placed]) wait.memory = { [placed]: pick(PLACEMENTS, memory >> 2) };
    if (!sleep) return void this.steps.push({ wait });
    const meanwhile = this.meanwhile(sleep);
    const suitsProcess = (step: WrittenStep): unknown => step.wait ?? factOf(asStep(step), 'fromProcess');
    if (sleep.inProcess && flattened(meanwhile).every(suitsProcess)) wait.helper = 'process';
    this.steps.push({ wait, meanwhile, unchecked: ['blocks'] });
  }

  private addSignals(): void {
    const { blocked = 0, raised = 0, handler } = this.scenario.signals ?? {};
    const interrupts = this.scenario.stages.some((stage) => stage?.call?.sleep?.signal);
    this.steps.push(...signalsIn(raised | Number(interrupts)).map((signal) => signalStep('handle', signal, handler)));
    if (blocked) this.steps.push({ block: signalsIn(blocked) });
    this.steps.push(...signalsIn(raised).map((signal) => ({ signal })));
  }

  build(): WrittenStep[] {
    const { steps, resources, scenario } = this;
    for (const [at, resource] of scenario.resources.entries()) if (resource) steps.push(...resources.add(resource, at));
    this.addSignals();
    for (const stage of scenario.stages) {
      for (const change of stage?.changes ?? []) if (change) steps.push(...resources.change(change));
      if (stage?.call) this.addCall(stage.call);
    }
    // The bells come first, so that they never take the number of a descriptor that was closed.
    return [...[...this.bells].map((bell) => ({ pipe: [...bell] })), ...steps];
  }
}

export function stepsOf(scenario: Scenario): WrittenStep[] {
  return new Builder(scenario).build();
}
