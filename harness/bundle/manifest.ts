/** What a bundle prints about itself, so that its log can be judged with nothing else at hand. */
import { fingerprint } from '../cases/fingerprint.js';
import type { Case } from '../cases/model.js';
import type { Named, Shard } from '../cases/select.js';
import { type Fields, listOf } from '../plan/protocol.js';
import type { NamedPart } from '../results/schema.js';
import { groupBy } from '../support/collections.js';
import { digest } from '../support/files.js';

export function labelOf(subject: Case): string {
  return `${subject.id}:${fingerprint(subject)}`;
}

export function parseLabel(label: string): { id: string; print: string } {
  const [id = '', print = ''] = label.split(':');
  return { id, print };
}

export interface BundledShard extends Shard {
  /** As `nameSelection` gives it. */
  selection?: string;
}

/** In hex, since a plan holds no space in a value and a bundle no quote. */
export function shardFields({ index, total, selection = '' }: BundledShard): string {
  return ` shard=${index} shards=${total} selection=${Buffer.from(selection).toString('hex')}`;
}

export function readShard({ shard, shards, selection = '' }: Fields): BundledShard | undefined {
  const [index, total] = [Number(shard), Number(shards)];
  if (!Number.isInteger(index) || !Number.isInteger(total) || index < 1 || index > total) return undefined;
  return { index, total, selection: Buffer.from(selection, 'hex').toString() || undefined };
}

/** Both keep a line well inside the probe's smallest buffer. */
const [LONGEST_NAME, CASES_IN_A_LINE] = [200, 100];

/** Lines that say what the user named. A filter's cases go by their numbers in `bundled`. */
export function namedLines(named: readonly Named[], bundled: readonly Case[]): string[] {
  const numbers = new Map(bundled.map(({ id }, number) => [id, number]));
  return named.flatMap(({ name, entries, cases }) => {
    const shown = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}... (${digest(name).slice(0, 8)})` : name;
    const head = `named=${Buffer.from(shown).toString('hex')} entries=${entries.join(',')}`;
    // A shard has nothing to say of a part that it holds none of.
    if (!cases) return entries.length > 0 ? head : [];
    const own = cases.flatMap((id) => numbers.get(id) ?? []);
    const lines = groupBy(own.entries(), ([at]) => Math.floor(at / CASES_IN_A_LINE));
    return [...lines.values()].map((line) => `${head} numbers=${line.map(([, number]) => number).join(',')}`);
  });
}

export function readNamed({ named = '', entries, numbers }: Fields, idOf: (number: number) => string[]): NamedPart {
  return {
    name: Buffer.from(named, 'hex').toString(),
    entries: listOf(entries),
    ...(numbers !== undefined && { cases: listOf(numbers).map(Number).flatMap(idOf) }),
  };
}
