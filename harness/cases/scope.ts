/** What earlier steps have set up, so that a case is refused before it can run amiss. */
import type { Located } from '../input/places.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggestion.js';
import { holdsNumber, namesDescriptor } from './model.js';
import type { StepName } from './step-schema.js';
import { type Member, parseNumber, parseRange } from './values.js';
import { SETS } from './vocabulary.js';

interface Descriptor {
  madeBy: StepName;
  open: boolean;
  bound: boolean;
}

/** The steps that work on one kind of descriptor only. */
const MADE_BY: Partial<Record<StepName, StepName>> = {
  bind: 'socket',
  listen: 'socket',
  connect: 'socket',
  arm: 'timerfd',
  'end-child': 'pidfd',
};

export class Scope {
  private readonly descriptors = new Map<string, Descriptor>();
  private readonly files = new Set<unknown>();
  private hasMacroSet = false;

  get names(): string[] {
    return [...this.descriptors.keys()];
  }

  private lookUp(name: string, written: Located): Descriptor {
    const descriptor = this.descriptors.get(name);
    if (!descriptor) throw written.error(`no descriptor is named "${name}"${suggestion(name, this.names)}`);
    return descriptor;
  }

  private define(op: StepName, written: Located): void {
    const name = String(written.value);
    if (this.descriptors.has(name) || name.startsWith('FD_SETSIZE'))
      throw written.error(`the name "${name}" is already taken`);
    if (this.descriptors.size === LIMITS.descriptorNames) {
      throw written.error(
        `more than the limit of ${LIMITS.descriptorNames} descriptor names; "copies" makes many descriptors`,
      );
    }
    this.descriptors.set(name, { madeBy: op, open: true, bound: false });
  }

  private checkMember(written: Located): void {
    const range = parseRange(written.value as Member);
    if (range && (range[0] > range[1] || range[1] > LIMITS.descriptorNumber)) {
      throw written.error(`a range runs upwards, to ${LIMITS.descriptorNumber} at most`);
    }
    const { base } = parseNumber(written.value as Member);
    if (base && base !== 'FD_SETSIZE') this.lookUp(base, written);
  }

  private checkSets(holder: Located, keys: readonly string[] = SETS): void {
    for (const set of keys.map((key) => holder.at(key))) {
      if (Array.isArray(set.value)) for (const member of set.items('members')) this.checkMember(member);
    }
  }

  private use(op: StepName, key: string, written: Located): void {
    const name = String(written.value);
    const descriptor = this.lookUp(name, written);
    if (!descriptor.open && op !== 'flags') throw written.error(`"${name}" has been closed`);
    const maker = key === 'fd' ? MADE_BY[op] : undefined;
    if (maker && descriptor.madeBy !== maker) throw written.error(`${op} needs a descriptor made by a "${maker}" step`);
    // Only an address that the case itself holds can be sent to.
    if (key === 'to' && op !== 'splice' && !descriptor.bound)
      throw written.error(`"${name}" has no address; bind it first`);
    if (op === 'bind') descriptor.bound = true;
    if (op === 'close' || op === 'reset') descriptor.open = false;
  }

  /** `at` gives each argument with its place. */
  apply(op: StepName, keys: readonly string[], at: (key: string) => Located): void {
    if (op === 'declares') return;
    for (const key of keys) {
      if (namesDescriptor(op, key)) this.use(op, key, at(key));
      else if (holdsNumber(op, key)) this.checkMember(at(key));
    }
    if (keys.includes('as')) this.define(op, at('as'));
    if (keys.includes('ends')) for (const end of at('ends').items('names')) this.define(op, end);
    if (op === 'open') this.files.add(at('file').value ?? at('fifo').value);
    if ((op === 'inotify' || op === 'unlink') && !this.files.has(at('file').value)) {
      throw at('file').error(`no earlier step opens a file named "${String(at('file').value)}"`);
    }
    if (op === 'fd-set') this.hasMacroSet = true;
    if (op.startsWith('FD_') && !this.hasMacroSet) throw at('fd').keyError(`${op} needs an "fd-set" step before it`);
  }

  checkWait(written: Located): void {
    this.checkSets(written);
  }

  checkOutcome(written: Located): void {
    this.checkSets(written, [...SETS, 'members']);
    this.checkSets(written.at('maybe'));
  }
}
