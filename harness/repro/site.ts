/** One step's readings: the statements that find out what its checks need to know. */
import type { Reading, Shown, Site, Sum } from '../c/scene.js';
import { lines, loop, uses } from '../c/text.js';
import type { AnyStep } from '../language/step.js';
import { groupBy, unique } from '../support/collections.js';
import type { Writer } from './scene.js';

/** The statements of the readings that are in use, by where they go. */
export interface Taken extends Record<'once' | 'before' | 'after' | 'later', string[]> {
  shown: (user: string) => Shown[];
}

export class StepSite implements Site {
  readonly intact: string[] = [];
  private readonly readings = new Map<string, Reading>();

  constructor(
    readonly step: AnyStep,
    readonly scene: Writer,
    readonly hasResult: boolean,
  ) {}

  read(reading: Reading): string {
    if (!this.readings.has(reading.name)) this.readings.set(reading.name, reading);
    return reading.name;
  }

  tally(base: string, sum: Sum, format?: string): string {
    for (let serial = 1; ; serial++) {
      const name = serial > 1 ? `${base}_${serial}` : base;
      const other = this.readings.get(name)?.sum;
      if (!other || (other.loop === sum.loop && other.term === sum.term))
        return this.read({ name, sum, shown: format === undefined ? undefined : [format, name] });
    }
  }

  /** Those that `user` mentions, and those that these mention in turn. */
  private usedBy(user: string): Reading[] {
    const used: Reading[] = [];
    let text = user;
    for (const reading of [...this.readings.values()].reverse()) {
      if (!uses(text, reading.name)) continue;
      used.unshift(reading);
      text += lines('\n', reading.before, reading.after, reading.later, reading.last, reading.sum?.term).join('\n');
    }
    return used;
  }

  take(user: string): Taken {
    const used = this.usedBy(user);
    const at = (place: 'once' | 'before' | 'after' | 'later' | 'last'): string[] =>
      used.flatMap((each) => each[place] ?? []);
    const summed = used.flatMap(({ name, sum }) => (sum ? { name, ...sum } : []));
    const sums = lines(
      summed.length > 0 && `int ${summed.map(({ name }) => `${name} = 0`).join(', ')};`,
      ...[...groupBy(summed, (each) => each.loop)].map(([opening, own]) =>
        loop(opening, ...own.map(({ name, term }) => `${name} += ${term};`)),
      ),
    );
    return {
      once: at('once'),
      before: at('before'),
      after: at('after'),
      later: [...at('later'), ...sums, ...at('last')],
      shown: (checks) => {
        // What is counted over all the samples is shown once they are over.
        const own = this.usedBy(checks).filter(({ name, once }) => !once || uses(checks, name));
        const all = own.flatMap(({ shown }) => (shown ? [shown] : []));
        return unique(all.map(([format]) => format)).flatMap((format) =>
          all.filter(([its]) => its === format).slice(0, 1),
        );
      },
    };
  }
}
