/** What `--only` leaves of a program's checks, and a record of the checks that were in fact written. */
import type { AnyStep } from '../cases/model.js';
import { INVARIANTS, SETS } from '../cases/vocabulary.js';
import type { Some } from '../steps/descriptor.js';
import { unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestion.js';
import { anyOf } from './c-text.js';

/** All that the judge can put in a failure's left column. */
export const ASPECTS = [
  'result',
  ...SETS,
  'events',
  'woken',
  'timeout',
  'handled',
  'pending',
  'blocked',
  'altered',
  'data',
  'nonblocking',
  'member',
  'members',
  'poll',
  'asleep',
  'crash',
  'hang',
  'header',
  'entry',
  ...INVARIANTS,
] as const;
export type Aspect = (typeof ASPECTS)[number];

/** The C conditions of one outcome, by the aspect that each speaks of. */
export type Terms = Partial<Record<Aspect, Some<string>>>;

export function aspectsNamed(names: readonly string[]): Aspect[] {
  if (names.length === 0) throw new InputError('"only" needs at least one aspect');
  return unique(names).map((name) => {
    const aspect = ASPECTS.find((each) => each === name);
    if (!aspect) throw new InputError(`there is no aspect ${JSON.stringify(name)}${suggestion(name, ASPECTS)}`);
    return aspect;
  });
}

export class Focus {
  /** For each step, the chosen aspects that it checks. */
  readonly checked = new Map<AnyStep, Set<Aspect>>();
  /** What the chosen steps can check, chosen or not. */
  readonly offered = new Set<Aspect>();

  /** With no `only`, all is checked. With a `step` too, the other steps merely run. */
  constructor(
    readonly only?: readonly Aspect[],
    private readonly step?: number,
  ) {}

  /** Ask this only with a check at hand: the answer is recorded as that check. */
  wants(step: AnyStep, aspect: Aspect): boolean {
    if (!this.only) return true;
    if (step.number !== (this.step ?? step.number)) return false;
    this.offered.add(aspect);
    if (!this.only.includes(aspect)) return false;
    this.checked.set(step, (this.checked.get(step) ?? new Set<Aspect>()).add(aspect));
    return true;
  }

  /**
   * The aspects that decide whether one of these outcomes fits. Those in which the outcomes differ stay with the
   * chosen ones, or else half of one outcome and half of another would pass.
   */
  deciding(step: AnyStep, outcomes: readonly Terms[]): Aspect[] {
    const forms = (aspect: Aspect): string[] => unique(outcomes.map((terms) => anyOf([terms[aspect] ?? []])));
    const spoken = ASPECTS.filter((aspect) => forms(aspect).some((form) => form !== '1'));
    const chosen = spoken.filter((aspect) => this.wants(step, aspect));
    return chosen.length > 0 ? spoken.filter((aspect) => chosen.includes(aspect) || forms(aspect).length > 1) : [];
  }

  /** The condition that one of these outcomes fits. With none, it is wrong for the step to end in this way at all. */
  fits(step: AnyStep, outcomes: readonly Terms[]): string {
    if (outcomes.length === 0) return this.wants(step, 'result') ? '0' : '1';
    const aspects = this.deciding(step, outcomes);
    return anyOf(outcomes.map((terms) => aspects.flatMap((aspect) => terms[aspect] ?? [])));
  }

  /** A program that cannot fail would clear a system that is at fault. */
  requireAllChecked(where: string): void {
    const idle = this.only?.find((aspect) => !this.offered.has(aspect));
    if (!idle) return;
    const others = ASPECTS.filter((aspect) => this.offered.has(aspect));
    const advice = others.length > 0 ? `; choose from ${others.join(', ')}` : ', or anything else';
    throw new InputError(`${where} never checks "${idle}"${advice}`);
  }
}
