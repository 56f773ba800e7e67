/** Spells a `readiness` step out as the waits that it stands for. */
import type { AnyStep, Expectation, Outcome, StepWith } from '../../cases/model.js';
import { type SetName, SETS } from '../../cases/vocabulary.js';

const BRIEF_SLEEP = '1ms';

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

/**
 * The descriptor is asked about in all three sets and in each alone, with O_NONBLOCK as it is and
 * the other sets null, then with O_NONBLOCK the other way and the other sets empty.
 * Last comes a real sleep on the sets in which it is not ready.
 */
export function spellOutReadiness({ args: { fd }, line, expect }: StepWith<{ fd: string }>): AnyStep[] {
  const { linux = [], posix, manual } = expect ?? {};
  const ask = (asked: readonly SetName[], timeout: 0 | string, others: Sets = {}): AnyStep => {
    const answers = (outcomes: Outcome[]): Outcome[] => outcomes.map((outcome) => answer(fd, asked, outcome));
    const expectation: Expectation = {
      linux: answers(linux),
      posix: posix && answers(posix),
      manual: manual && answers(manual),
    };
    return { op: 'wait', args: { ...others, ...holding(fd, asked), timeout }, number: 0, line, expect: expectation };
  };
  const round = (others: Sets): AnyStep[] => [
    ask(SETS, 0),
    ...SETS.map((set) => ask([set], 0, others)),
    { op: 'nonblocking', args: { fd, on: 'toggle' }, number: 0, line },
  ];
  const idle = SETS.filter((set) =>
    linux.every(({ ready, either }) => !ready?.includes(set) && !either?.includes(set)),
  );
  return [
    ...round({}),
    ...round({ read: [], write: [], except: [] }),
    ...(idle.length > 0 ? [ask(idle, BRIEF_SLEEP)] : []),
  ];
}
