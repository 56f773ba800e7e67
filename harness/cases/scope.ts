/** What earlier steps have set up, so that a case is refused before it can run amiss. */
import type { Located } from '../input/places.js';
import type { DescriptorUse } from '../language/arguments.js';
import { type Member, parseNumber, parseRange } from '../language/values.js';
import { SETS, SMALLEST_TABLE } from '../language/vocabulary.js';
import { type StepName, STEPS } from '../steps/index.js';
import { LIMITS } from '../support/limits.js';
import { suggestion } from '../support/suggestion.js';

interface Descriptor {
  madeBy: StepName;
  open: boolean;
  bound: boolean;
}

export class Scope {
  private readonly descriptors = new Map<string, Descriptor>();
  private readonly files = new Set<unknown>();
  private readonly earlier = new Set<string>();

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

  private checkMember(written: Located, member = written.value as Member): void {
    const range = parseRange(member);
    if (range && (range[0] > range[1] || range[1] > LIMITS.descriptorNumber)) {
      throw written.error(`a range runs upwards, to ${LIMITS.descriptorNumber} at most`);
    }
    const { base } = parseNumber(member);
    if (base && base !== 'FD_SETSIZE') this.lookUp(base, written);
  }

  private checkMembers(set: Located): void {
    if (Array.isArray(set.value)) for (const member of set.items('members')) this.checkMember(member);
  }

  private checkEvents(list: Located): void {
    for (const item of Array.isArray(list.value) ? list.items('descriptors') : [])
      for (const key of Object.keys(item.value ?? {})) this.checkMember(item.at(key), key);
  }

  private use(op: StepName, use: DescriptorUse, written: Located): void {
    const name = String(written.value);
    const descriptor = this.lookUp(name, written);
    if (!descriptor.open && !use.mayBeClosed) throw written.error(`"${name}" has been closed`);
    if (use.madeBy && descriptor.madeBy !== use.madeBy)
      throw written.error(`${op} needs a descriptor made by a "${use.madeBy}" step`);
    if (use.kind && STEPS[descriptor.madeBy].kindVaries)
      throw written.error(`${op} needs ${use.kind}, which a ${descriptor.madeBy} is not on every target`);
    if (use.bound && !descriptor.bound) throw written.error(`"${name}" has no address; bind it first`);
    if (use.binds) descriptor.bound = true;
    if (use.closes) descriptor.open = false;
  }

  /** `at` gives each argument with its place. */
  apply(op: StepName, keys: readonly string[], at: (key: string) => Located): void {
    const { args, after } = STEPS[op];
    for (const key of keys) {
      const { role, use = {} } = args[key] ?? {};
      if (role === 'descriptor') this.use(op, use, at(key));
      if (role === 'number') this.checkMember(at(key));
      if (role === 'members') this.checkMembers(at(key));
      if (role === 'events') this.checkEvents(at(key));
      if (role === 'file' && !this.files.has(at(key).value))
        throw at(key).error(`no earlier step opens a file named "${String(at(key).value)}"`);
    }
    // What a step makes is not there yet for its own arguments to name.
    for (const key of keys) {
      const role = args[key]?.role;
      if (role === 'new-descriptor') this.define(op, at(key));
      if (role === 'new-ends') for (const end of at(key).items('names')) this.define(op, end);
      if (role === 'new-file') this.files.add(at(key).value);
    }
    if (after && !this.earlier.has(after)) throw at(keys[0] ?? '').keyError(`${op} needs an "${after}" step before it`);
    this.earlier.add(op);
  }

  /** Reads steps that a child runs. What they open and close is neither for its parent. */
  inChild<Result>(read: () => Result): Result {
    const open = [...this.descriptors.values()].filter((descriptor) => descriptor.open);
    const result = read();
    for (const descriptor of this.descriptors.values()) descriptor.open = open.includes(descriptor);
    return result;
  }

  /** A premise that can never hold would have the case skipped on every target. */
  checkPremise(given: Located): void {
    const unopened = given.at('unopened');
    this.checkMember(unopened);
    if (this.descriptors.get(String(unopened.value))?.open)
      throw unopened.error(`"${String(unopened.value)}" is open here, so this premise never holds`);
    if (given.at('table').value && Number(unopened.value) < SMALLEST_TABLE)
      throw unopened.error(`a descriptor table has at least ${SMALLEST_TABLE} places, so this premise never holds`);
  }

  checkOutcome(written: Located): void {
    for (const key of [...SETS, 'members']) this.checkMembers(written.at(key));
    for (const set of SETS) this.checkMembers(written.at('maybe', set));
    this.checkEvents(written.at('events'));
  }
}
