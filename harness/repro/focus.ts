/** What `--only` leaves of a program's checks, and a record of the checks that were in fact written. */
import { allOf } from '../c/text.js';
import { ASPECTS } from '../checks/index.js';
import type { AnyStep, Some } from '../language/step.js';
import { unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { suggestion } from '../support/suggestion.js';

/** The C conditions of one outcome, by the aspect that each speaks of. */
export type Terms = Partial<Record<string, Some<string>>>;

export function aspectsNamed(names: readonly string[]): string[] {
  if (names.length === 0) throw new InputError('"only" needs at least one aspect');
  const unknown = names.find((name) => !ASPECTS.includes(name));
  if (unknown !== undefined)
    throw new InputError(`there is no aspect ${JSON.stringify(unknown)}${suggestion(unknown, ASPECTS)}`);
  return unique(names);
}

export class Focus {
  /** The steps that make one of the chosen checks. */
  readonly checked = new Set<AnyStep>();
  /** What the chosen steps can check, chosen or not. */
  private readonly offered = new Set<string>();

  /** With no `only`, all is checked. With a `step` too, the other steps merely run. */
  constructor(
    readonly only?: readonly string[],
    private readonly step?: number,
  ) {}

  private covers({ number }: AnyStep): boolean {
    return !this.only || number === (this.step ?? number);
  }

  includes(step: AnyStep, aspect: string): boolean {
    return this.covers(step) && (this.only?.includes(aspect) ?? true);
  }

  /** Ask this only with a check at hand: the answer is recorded as that check. */
  wants(step: AnyStep, aspect: string): boolean {
    if (this.covers(step)) this.offered.add(aspect);
    if (this.includes(step, aspect)) this.checked.add(step);
    return this.includes(step, aspect);
  }

  /**
   * The aspects that decide whether one of these outcomes fits. Those in which the outcomes differ stay with the
   * chosen ones, or else half of one outcome and half of another would pass.
   */
  deciding(step: AnyStep, outcomes: readonly Terms[]): string[] {
    const forms = (aspect: string): string[] => unique(outcomes.map((terms) => allOf(terms[aspect] ?? [])));
    const spoken = ASPECTS.filter((aspect) => forms(aspect).some((form) => form !== '1'));
    const chosen = spoken.filter((aspect) => this.wants(step, aspect));
    return chosen.length > 0 ? spoken.filter((aspect) => chosen.includes(aspect) || forms(aspect).length > 1) : [];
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
