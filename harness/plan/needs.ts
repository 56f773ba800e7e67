/** What a case asks of the target and of the process that it runs in. */
import { allSteps, type Case, type Step } from '../cases/model.js';
import { helperKind, isCall } from '../cases/rules.js';
import { type Member, parseNumber } from '../language/values.js';
import { SMALLEST_TABLE } from '../language/vocabulary.js';
import { factOf, namesMadeBy, present } from '../steps/index.js';
import { gather, unique } from '../support/collections.js';

export { helperKind };

const HELPER_NEEDS = { thread: 'threads', process: 'fork', either: 'concurrency' };
const STANDARD_ERROR = 2;

function stepNeeds(step: Step): string[] {
  return present([
    step.body && isCall(step) && HELPER_NEEDS[helperKind(step)],
    ...(factOf(step, 'needs') ?? []),
    // Only a child process can crash and be seen to.
    step.expect?.linux.some((outcome) => outcome.crash) && 'fork',
  ]);
}

export function capabilitiesNeeded(subject: Case): string[] {
  return unique(gather(allSteps(subject.steps), stepNeeds));
}

/** The highest number at which the case opens a descriptor, if 0 to 2 are open when it starts and no others are. */
export function highestDescriptor(subject: Case, setSize: number): number {
  const numbers = new Map([['FD_SETSIZE', setSize]]);
  const numberOf = (member: Member): number => {
    const { base = '', offset } = parseNumber(member);
    return (numbers.get(base) ?? 0) + Number(offset);
  };
  let [lowestFree, highest] = [STANDARD_ERROR + 1, STANDARD_ERROR];
  for (const step of allSteps(subject.steps)) {
    for (const name of namesMadeBy(step)) numbers.set(name, lowestFree++);
    const placed = factOf(step, 'places');
    if (!placed) continue;
    const [from, to] = [numberOf(placed.from), numberOf(placed.to)];
    if (placed.name) numbers.set(placed.name, to);
    else if (from <= lowestFree) lowestFree = Math.max(lowestFree, to + 1);
    highest = Math.max(highest, to);
  }
  return Math.max(highest, lowestFree - 1);
}

function stepLeaves(step: Step): string[] {
  return present([
    ...(factOf(step, 'leaves') ?? []),
    Number(factOf(step, 'places')?.from) <= STANDARD_ERROR && 'standard-descriptors',
  ]);
}

/** What the case leaves in a process that cannot be undone. `Residue` lists the words. */
export function leftBehind(subject: Case): string[] {
  const growsTable = highestDescriptor(subject, Infinity) >= SMALLEST_TABLE;
  return unique([...gather(allSteps(subject.steps), stepLeaves), ...(growsTable ? ['table'] : [])]);
}
