/** Reads a wrong answer of poll or epoll in select's terms where it can, so that one fault reads alike through all three. */
import { bare, EVENTS_FOR_SET, isOptional } from '../../calls/poll/events.js';
import { SETS } from '../../cases/vocabulary.js';
import type { Finding } from '../../results/schema.js';
import { eventsIn, setsAskedBy, setsGivenBy, without } from '../answers.js';

export interface WrongEvents {
  name: string;
  given: string[];
  stray: string[];
  missing: string[];
}

/** A set's name or an event's, such as "read" or "POLLHUP". */
export interface Slip {
  what: string;
  isMissing: boolean;
}

/** The most telling first. A target that lacks one of the last few lacks it in every state, beside its other faults. */
const BY_WEIGHT = ['NVAL', 'PRI', 'IN', 'OUT', 'HUP', 'ERR', 'RDHUP', 'RDNORM', 'WRNORM', 'RDBAND', 'WRBAND'];

/** The events that select never looks at. A system has each or lacks it, whatever the state. */
export function sideEventOf(state: string): string | undefined {
  return /^POLL(?:RD|WR)(NORM)$|^POLL(RDHUP|RDBAND|WRBAND)$/.exec(state)?.slice(1).join('');
}

/** Each descriptor with wrong events, against the nearest of the answers that were allowed. */
export function wrongEventsIn({ expected, got }: Finding): WrongEvents[] {
  const allowed = expected.split(' or ').flatMap((each) => eventsIn(each));
  return eventsIn(got).flatMap(({ name, events: given }) => {
    const misfits = allowed
      .filter((each) => each.name === name)
      .map(({ events }) => ({
        name,
        given,
        stray: without(given, events.map(bare)),
        missing: events.filter((event) => !isOptional(event) && !given.includes(event)),
      }));
    const sizeOf = ({ stray, missing }: WrongEvents): number => stray.length + missing.length;
    return misfits.sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, 1);
  });
}

/** The likeliest cause first, in the order that the judge gives to select's sets. */
export function slipsIn({ given, stray, missing }: WrongEvents, asked: readonly string[]): Slip[] {
  const event = BY_WEIGHT.find((each) => stray.includes(each) || missing.includes(each));
  if (!event) return [];
  const own = { what: `POLL${event}`, isMissing: missing.includes(event) };
  const [has, owes] = [setsGivenBy(given), setsGivenBy([...without(given, stray), ...missing])];
  const rank = ({ what, isMissing }: Slip): number => (what === 'except' ? 0 : isMissing ? 2 : 1);
  const sets = setsAskedBy(asked)
    .filter((set) => has.includes(set) !== owes.includes(set))
    .map((set) => ({ what: set, isMissing: owes.includes(set) }))
    .sort((a, b) => rank(a) - rank(b));
  if (event === 'NVAL' || sets.length === 0) return [own];
  // Where a hang-up or an error is all that makes the set wrong, the two are one fault.
  return SETS.some((set) => EVENTS_FOR_SET[set].asks === event) ? sets : [...sets, own];
}
