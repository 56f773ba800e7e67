/** What poll and epoll share in a short program: the checks on each descriptor's events. */
import type { Outcome } from '../../cases/model.js';
import { type Member, parseRange } from '../../cases/values.js';
import { type Invariant, type SetName, SETS } from '../../cases/vocabulary.js';
import type { Aspect, Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import { NotShort, type Shown } from '../../repro/short-text.js';
import { isOnSets, type Wait, watchOf } from '../wait/arguments.js';
import { ShortArguments } from '../wait/c-short-arguments.js';
import { eventBits } from './c-events.js';
import { bare, EVENTS_FOR_SET, isOptional, UNMASKABLE, type Watched, watchedIn } from './events.js';

/** The C for the events that were reported of a member, and what was asked of it if that is known. */
export interface Answer {
  member: Member;
  value: string;
  asked?: readonly string[];
}

export abstract class ShortEvents extends ShortArguments {
  protected readonly watched: Watched[];
  protected answers: Answer[] = [];
  /** The condition that nothing is reported besides `answers`. */
  protected nothingElse: string | false = false;
  /** How many entries besides `answers` hold events. */
  protected alsoCounted: string[] = [];
  /** The condition that the array is as it was, apart from the answers. */
  protected keepsRest: string | false = false;
  private readonly isJudgedAsSets: boolean;

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    this.watched = watchOf(step);
    if (this.watched.some(({ member }) => parseRange(member))) throw new NotShort();
    this.isJudgedAsSets = isOnSets(step.args) && scene.outcomes(step).some(({ events }) => !events);
  }

  private bitsOf(events: readonly string[]): string {
    return events.length > 1 ? `(${eventBits(this.scene, events)})` : eventBits(this.scene, events);
  }

  private askedFor(set: SetName): Answer[] {
    return this.answers.filter(({ asked }) => asked?.includes(EVENTS_FOR_SET[set].asks));
  }

  /** select counts bits, where poll and epoll count descriptors. */
  override get counted(): string {
    const bits = SETS.flatMap((set) =>
      this.askedFor(set).map(({ value }) => `!!(${value} & ${this.bitsOf(EVENTS_FOR_SET[set].answers)})`),
    );
    if (!this.isJudgedAsSets || (bits.length === this.answers.length && !this.step.mayHangUp)) return 'n';
    if (!this.derived.some(([name]) => name === 'bits'))
      this.derived.push(['bits', `int bits = n <= 0 ? n : ${bits.join(' + ') || 0};`]);
    return 'bits';
  }

  /** The second mention of a descriptor goes with the second answer for it. */
  private eventTerms(expected: Watched[]): string[] {
    const terms = this.answers.map(({ member, value, asked }) => {
      const at = expected.findIndex((each) => String(each.member) === String(member));
      const events = (at < 0 ? [] : (expected.splice(at, 1)[0]?.events ?? [])).filter(
        (event) => !asked || [...asked, ...UNMASKABLE].includes(bare(event)),
      );
      const optional = events.filter(isOptional).map(bare);
      const certain = this.bitsOf(events.filter((event) => !isOptional(event)));
      return `${optional.length > 0 ? `(${value} & ~${this.bitsOf(optional)})` : value} == ${certain}`;
    });
    if (expected.some(({ events }) => events.length > 0)) throw new NotShort();
    return terms;
  }

  terms(outcome: Outcome): Terms {
    if (outcome.events) return { events: [...this.eventTerms(watchedIn(outcome.events)), this.nothingElse] };
    if (!this.isJudgedAsSets) return {};
    const terms: Terms = {};
    for (const set of SETS) {
      const members = outcome[set]?.map(String);
      // A failure leaves select's sets as they were.
      if (!members || outcome.errno) continue;
      terms[set] = this.askedFor(set)
        .filter(({ member }) => !outcome.maybe?.[set]?.includes(member))
        .map(({ member, value }) => {
          const test = `(${value} & ${this.bitsOf(EVENTS_FOR_SET[set].answers)})`;
          return members.includes(String(member)) ? test : `!${test}`;
        });
    }
    if (!this.step.expect || this.step.mayHangUp) return terms;
    const inSomeSet = this.answers.map((answer) => {
      const counting = SETS.flatMap((set) => (this.askedFor(set).includes(answer) ? EVENTS_FOR_SET[set].answers : []));
      return `(!${answer.value} || ${answer.value} & ${this.bitsOf([...new Set(counting)])})`;
    });
    return { ...terms, events: [...inSomeSet, this.nothingElse] };
  }

  get rules(): Partial<Record<Invariant, string | false>> {
    const onlyAsked = this.answers.map(({ value, asked = [] }) => {
      const allowed = [...asked.filter((event) => event !== 'OTHER'), ...UNMASKABLE];
      return `!(${value} & ~${this.bitsOf(allowed)})`;
    });
    const all = [...onlyAsked, ...(this.nothingElse ? [this.nothingElse] : [])];
    const counts = [...this.answers.map(({ value }) => `(${value} != 0)`), ...this.alsoCounted];
    return {
      count: `n == -1 || n == ${counts.join(' + ') || 0}`,
      memory: this.keepsRest && [...this.intact, this.keepsRest].join(' && '),
      subset: this.args.epoll === undefined && all.length > 0 && `n == -1 || (${all.join(' && ')})`,
    };
  }

  shown(aspects: readonly Aspect[]): Shown[] {
    const isShown = [...SETS, 'events', 'count', 'subset'].some((name) => aspects.some((aspect) => aspect === name));
    return isShown ? this.answers.map(({ member, value }) => [`${member} has %#x`, value]) : [];
  }
}
