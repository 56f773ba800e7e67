/** The descriptors of a scenario, as its steps make and change them. */
import { type SetName, SETS } from '../cases/vocabulary.js';
import type { Explorable, WrittenStep } from '../steps/descriptor.js';
import { descriptorOf } from '../steps/index.js';
import { type Action, type Change, KINDS, pick, pickAny, type Resource } from './scenario.js';
import { asStep, SETTLING } from './written.js';

const NUMBERS = [31, 32, 63, 64, 65, 127, 128, 255, 256, 511, 1023, 1024, 1100];
const CHANGES = ['reuse', 'overwrite', 'dup', 'move'] as const;
/** More would outgrow a case's names, and reach the lowest of NUMBERS. */
const MOST_ADDED = 2;

interface Made {
  kind: Explorable;
  /** The name that its actions use. */
  it: string;
  /** The name that calls use: the same, or a duplicate. */
  watched: string;
}

/** The descriptors that a written step names, and whether it closes each. */
function namesIn(written: WrittenStep): { name: unknown; closes?: boolean }[] {
  const step = asStep(written);
  return Object.entries(step.args).flatMap(([key, name]) => {
    const use = descriptorOf(step).args[key]?.use;
    return use ? { name: name as unknown, closes: use.closes } : [];
  });
}

export class Resources {
  private readonly made: (Made | undefined)[] = [];
  private readonly closed = new Set<unknown>();
  private readonly numbersTaken = new Set<number>();
  private added = 0;

  get highestNumber(): number {
    return Math.max(0, ...this.numbersTaken);
  }

  private open(resource: number): Made | undefined {
    const made = this.made[resource];
    return made && !this.closed.has(made.watched) ? made : undefined;
  }

  private make(resource: number, kind: Explorable | undefined, it: string): WrittenStep[] {
    this.made[resource] = kind && { kind, it, watched: it };
    return kind?.make(it, `${it}-peer`) ?? [];
  }

  private move(fd: string, choice: number): WrittenStep[] {
    const to = pickAny(NUMBERS, choice);
    if (to === undefined || this.numbersTaken.has(to)) return [];
    this.numbersTaken.add(to);
    return [{ move: { fd, to } }];
  }

  add({ kind, actions, number }: Resource, resource: number): WrittenStep[] {
    const it = nameOf(resource);
    return [
      ...this.make(resource, pick(KINDS, kind), it),
      ...actions.flatMap((action) => this.act({ resource, action })),
      ...this.move(it, number),
    ];
  }

  /** A step on a descriptor that is gone is left out. During a call, a pause lets the waiter answer it. */
  act({ resource, action }: Action, isDuringCall = false): WrittenStep[] {
    const made = this.open(resource);
    const step = made && pickAny(made.kind.actions(made.it, `${made.it}-peer`), action);
    if (!step || namesIn(step).some(({ name }) => this.closed.has(name))) return [];
    for (const { name, closes } of namesIn(step)) if (closes) this.closed.add(name);
    return isDuringCall || made.kind.isAsynchronous ? [step, SETTLING] : [step];
  }

  change(change: Change): WrittenStep[] {
    const { resource, action } = change;
    const [how, made] = [pickAny(CHANGES, change.how), this.made[resource]];
    if (!how || !made) return this.act(change);
    const fd = this.open(resource)?.watched;
    if (how === 'move') return fd ? this.move(fd, action) : [];
    if (this.added === MOST_ADDED) return [];
    const name = `${nameOf(resource)}${++this.added + 1}`;
    if (how === 'dup' && fd) {
      made.watched = name;
      return [{ dup: { fd, as: name } }];
    }
    const making = this.make(resource, pickAny(KINDS, change.kind) ?? made.kind, name);
    // Which number a new descriptor gets depends on what else the target has open, so it is moved there.
    return fd ? [...making, ...(how === 'reuse' ? [{ close: fd }] : []), { move: { fd: name, to: fd } }] : making;
  }

  close(choice: number): WrittenStep[] {
    const fd = pickAny(this.made, choice)?.watched;
    if (!fd || this.closed.has(fd)) return [];
    this.closed.add(fd);
    return [{ close: fd }];
  }

  /** The members of each set, of the resources that are open. */
  members(sets: readonly number[]): [SetName, string[]][] {
    return SETS.map((set, bit) => [
      set,
      sets.flatMap((bits, resource) => (bits & (1 << bit) ? (this.open(resource)?.watched ?? []) : [])),
    ]);
  }
}

function nameOf(resource: number): string {
  return 'abc'.charAt(resource);
}
