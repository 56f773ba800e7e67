/** Spells a `readiness` step out as the waits that it stands for. */
import { ENTRY_GROUPS } from '../calls/entries.js';
import { bare } from '../language/events.js';
import type { AnyStep, Expecting, Outcome, StepWith } from '../language/step.js';
import { type SetName, SETS } from '../language/vocabulary.js';

const BRIEF_SLEEP = '1ms';
const ASKABLE = ['IN', 'RDNORM', 'RDBAND', 'PRI', 'OUT', 'WRNORM', 'WRBAND', 'RDHUP'];
/** What poll and epoll are asked in place of all the sets, and of each alone: in the first round, and in the second. */
const ASKS = [
  { all: ASKABLE, read: ['IN'], write: ['OUT'], except: ['PRI'] },
  { all: [], read: ['RDNORM'], write: ['WRNORM'], except: ['RDHUP', 'RDBAND', 'WRBAND'] },
] as const;
const NOT_EPOLL = [...ENTRY_GROUPS['select-calls'], ...ENTRY_GROUPS['poll-calls']];

type Sets = Partial<Record<SetName, string[]>>;

function holding(fd: string, sets: readonly SetName[]): Sets {
  return Object.fromEntries(sets.map((set) => [set, [fd]]));
}

function answer(fd: string, asked: readonly SetName[], { ready = [], either = [] }: Outcome): Outcome {
  const open = asked.filter((set) => either.includes(set));
  const certain = asked.filter((set) => ready.includes(set) && !open.includes(set));
  const sets: Sets = Object.fromEntries(asked.map((set) => [set, certain.includes(set) ? [fd] : []]));
  return open.length > 0 ? { ...sets, maybe: holding(fd, open) } : { returns: certain.length, ...sets };
}

function answersOfAll(fd: string, asked: readonly SetName[], outcome: Outcome): Outcome[] {
  const { revents, epoll } = outcome;
  const answered = { ...answer(fd, asked, outcome), ...(revents && { events: [{ [fd]: revents }] }) };
  if (!epoll) return [answered];
  return [
    { ...answered, on: NOT_EPOLL },
    { errno: 'EPERM', on: [...ENTRY_GROUPS['epoll-calls']] },
  ];
}

/**
 * The descriptor is asked about in all three sets and in each alone, with O_NONBLOCK as it is and
 * the other sets null, then with O_NONBLOCK the other way and the other sets empty.
 * Last comes a real sleep on the sets in which it is not ready.
 */
export function spellOutReadiness({ args: { fd }, line, expect }: StepWith<{ fd: string }>): AnyStep[] {
  const { linux = [], posix, manual } = expect ?? {};
  const isExact = linux.every(({ revents }) => revents);
  const mayHangUp = !isExact && linux.some(({ ready = [], either = [] }) => [...ready, ...either].includes('read'));
  const ask = (asked: readonly SetName[], asks: readonly string[], timeout: 0 | string, others: Sets = {}): AnyStep => {
    const answers = (outcomes: Outcome[]): Outcome[] => outcomes.flatMap((outcome) => answersOfAll(fd, asked, outcome));
    const expectation: Expecting<Outcome> = {
      linux: answers(linux),
      posix: posix && answers(posix),
      manual: manual && answers(manual),
    };
    const args = { ...others, ...holding(fd, asked), timeout };
    return {
      op: 'wait',
      args,
      number: 0,
      line,
      expect: expectation,
      ...(isExact && { asks }),
      ...(mayHangUp && { mayHangUp }),
    };
  };
  const round = (asks: (typeof ASKS)[number], others: Sets): AnyStep[] => [
    ask(SETS, asks.all, 0),
    ...SETS.map((set) => ask([set], asks[set], 0, others)),
    { op: 'nonblocking', args: { fd, on: 'toggle' }, number: 0, line },
  ];
  const idle = SETS.filter((set) =>
    linux.every(({ ready, either }) => !ready?.includes(set) && !either?.includes(set)),
  );
  const absent = ASKABLE.filter((event) => linux.every(({ revents = [] }) => !revents.map(bare).includes(event)));
  return [
    ...round(ASKS[0], {}),
    ...round(ASKS[1], { read: [], write: [], except: [] }),
    ...(idle.length > 0 ? [ask(idle, absent, BRIEF_SLEEP)] : []),
  ];
}
