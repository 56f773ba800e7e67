/** The descriptors of a scenario, as its steps make and change them. */
import { type SetName, SETS } from '../language/vocabulary.js';
import type { Explorable, WrittenStep } from '../steps/descriptor.js';
import { descriptorOf, namesMadeBy, STEPS } from '../steps/index.js';
import { type Action, type Change, KINDS, pick, pickAny, type Resource } from './scenario.js';
import { asStep, SETTLING } from './written.js';

const NUMBERS = [31, 32, 63, 64, 65, 127, 128, 255, 256, 511, 1023, 1024, 1100];
const RENUMBERINGS = ['reuse', 'overwrite', 'move'] as const;
const OTHER_CHANGES = Object.values(STEPS).flatMap(({ exploreChanges = [] }) => exploreChanges);
/** A number that comes to stand for another file trips most caches, so those changes are the likelier. */
const CHANGES = [...RENUMBERINGS, ...OTHER_CHANGES, ...RENUMBERINGS, ...RENUMBERINGS];
/** More would reach the lowest of NUMBERS. */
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
    if (!made) return [];
    const [{ kind, it }, peer] = [made, `${made.it}-peer`];
    const steps = [pickAny([...(kind.toggle?.(it, peer) ?? []), ...kind.actions(it, peer)], action) ?? []].flat();
    const names = steps.flatMap(namesIn);
    if (names.some(({ name }) => this.closed.has(name))) return [];
    for (const { name, closes } of names) if (closes) this.closed.add(name);
    return isDuringCall || kind.isAsynchronous ? steps.flatMap((step) => [step, SETTLING]) : steps;
  }

  change(change: Change): WrittenStep[] {
    const { resource, action } = change;
    const [how, made] = [pickAny(CHANGES, change.how), this.made[resource]];
    if (!how || !made) return this.act(change);
    const fd = this.open(resource)?.watched;
    if (how === 'move') return fd ? this.move(fd, action) : [];
    if (this.added === MOST_ADDED) return [];
    const name = `${nameOf(resource)}${++this.added + 1}`;
    if (typeof how === 'function') {
      const steps = fd ? how(fd, name) : [];
      if (steps.some((step) => namesMadeBy(asStep(step)).includes(name))) made.watched = name;
      return steps;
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
      sets.flatMap((bits, resource) => {
        const made = this.open(resource);
        const own = made?.kind.togglesWriting && set !== 'except' ? 1 - bit : bit;
        return made && bits & (1 << own) ? made.watched : [];
      }),
    ]);
  }
}

function nameOf(resource: number): string {
  return 'abc'.charAt(resource);
}
