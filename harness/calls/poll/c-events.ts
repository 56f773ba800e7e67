/** The C that poll and epoll share: lists of descriptors with events, and the checks on such a list. */
import type { Outcome } from '../../cases/model.js';
import { type Member, parseRange } from '../../cases/values.js';
import { type SetName, SETS } from '../../cases/vocabulary.js';
import type { Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import { entryOf } from '../entries.js';
import { isOnSets, type Wait, watchOf } from '../wait/arguments.js';
import { type AnswerRules, CallArguments } from '../wait/c-arguments.js';
import { bare, EVENTS_FOR_SET, isOptional, UNMASKABLE, watchedIn } from './events.js';

export const EVENT_HELPERS = {
  items: `/* A descriptor, or an epoll member's data. In an expectation, \`optional\` has the events that may be missing. */
typedef struct { long long key; unsigned events, optional; } item;
typedef struct { item *at; int count; } items;`,
  add_item: `static void add_item(items *list, long long key, unsigned events, unsigned optional) {
  if (!(list->count & (list->count - 1))) list->at = realloc(list->at, (2 * list->count + 1) * sizeof *list->at);
  list->at[list->count++] = (item){key, events, optional};
}`,
  ITEMS: `/* Each row holds a first key, how many keys follow from it, events, and optional events. */
#define ITEMS(...) items_of((long long[][4]){__VA_ARGS__}, sizeof((long long[][4]){__VA_ARGS__}) / sizeof(long long[4]))
static items items_of(long long rows[][4], size_t count) {
  items list = {0};
  for (size_t row = 0; row < count; row++)
    for (int more = 0; more < rows[row][1]; more++) add_item(&list, rows[row][0] + more, rows[row][2], rows[row][3]);
  return list;
}`,
  counterpart: `/* In \`other\`, the item for the same mention of the same key. */
static item *counterpart(items list, int index, items other) {
  int earlier = 0;
  for (int at = 0; at < index; at++) earlier += list.at[at].key == list.at[index].key;
  for (int at = 0; at < other.count; at++)
    if (other.at[at].key == list.at[index].key && earlier-- == 0) return &other.at[at];
  return NULL;
}`,
  with_events: `static int with_events(items list) {
  int count = 0;
  for (int at = 0; at < list.count; at++) count += list.at[at].events != 0;
  return count;
}`,
  only_asked: `static int only_asked(items got, items watched, unsigned unmaskable, unsigned meaningless) {
  for (int at = 0; at < got.count; at++) {
    item *question = counterpart(got, at, watched);
    if (!question || got.at[at].events & (~(question->events | unmaskable) | meaningless)) return 0;
  }
  return 1;
}`,
  events_fit: `/* An event that was not asked for is not expected. */
static int events_fit(items got, items expected, items watched, unsigned unmaskable) {
  for (int at = 0; at < got.count; at++)
    if (got.at[at].events && !counterpart(got, at, expected)) return 0;
  for (int at = 0; at < expected.count; at++) {
    item *answer = counterpart(expected, at, got), *question = counterpart(expected, at, watched);
    unsigned wanted = expected.at[at].events & (question ? question->events | unmaskable : ~0U);
    if (((answer ? answer->events : 0) ^ wanted) & ~expected.at[at].optional) return 0;
  }
  return 1;
}`,
  as_set: `/* Those that select would leave in the set that \`asks\` stands for. A failure leaves all. */
static items as_set(items watched, items got, long n, unsigned asks, unsigned answers) {
  items set = {0};
  for (int at = 0; at < watched.count; at++) {
    item *answer = counterpart(watched, at, got);
    if (watched.at[at].events & asks && (n < 0 || (answer && answer->events & answers))) add_item(&set, watched.at[at].key, 1, 0);
  }
  return set;
}`,
  all_in_sets: `static int all_in_sets(items got, items readable, items writable, items exceptional) {
  for (int at = 0; at < got.count; at++)
    if (got.at[at].events && !counterpart(got, at, readable) && !counterpart(got, at, writable) && !counterpart(got, at, exceptional)) return 0;
  return 1;
}`,
  show_events: `static void show_events(items got) {
  for (int at = 0, shown = 0; at < got.count && shown < 12; at++)
    if (got.at[at].events) shown++, say(", %lld has %#x", got.at[at].key, got.at[at].events);
}`,
  POLLOTHER: `#define POLLOTHER /* the bits that mean nothing */ \\
  (0x7FFF & ~(POLLIN | POLLRDNORM | POLLRDBAND | POLLPRI | POLLOUT | POLLWRNORM | POLLWRBAND | POLLERR | POLLHUP | POLLRDHUP | POLLNVAL))`,
  EPOLLOTHER: '#define EPOLLOTHER 0x03FF0000 /* the bits that mean nothing */',
};

export function eventBits(scene: Scene, events: readonly string[]): string {
  const prefix = entryOf(scene.entry).family.toUpperCase();
  // Not every libc gives epoll's name for this one.
  return events.map((event) => (prefix === 'EPOLL' && event === 'NVAL' ? '0x20' : prefix + event)).join(' | ') || '0';
}

const NO_ITEMS = '(items){0}';

/** `watched` is what was asked, and a subclass leaves what was reported in `got`. */
export abstract class EventArguments extends CallArguments {
  private readonly isJudgedAsSets: boolean;

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    const rows = watchOf(step).map(({ member, events }) => this.row(member, eventBits(scene, events)));
    const own = step.args.apart
      ? `ITEMS({${parseRange(step.args.read?.[0] ?? '')?.[0]} + own, 1, ${eventBits(scene, ['IN'])}})`
      : undefined;
    if (own) this.declarations.push('static int apart;', 'int own = __sync_fetch_and_add(&apart, 1);');
    this.declarations.push(`items watched = ${own ?? this.list(rows)}, got = {0};`, '(void)watched, (void)got;');
    this.isJudgedAsSets = isOnSets(step.args) && scene.outcomes(step).some(({ events }) => !events);
  }

  /** Comes last in a subclass's constructor. */
  protected deriveSets(): void {
    if (!this.isJudgedAsSets) return;
    for (const set of SETS) {
      const { asks, answers } = EVENTS_FOR_SET[set];
      this.afterwards.push(
        `items ${set}_set = as_set(watched, got, n, ${eventBits(this.scene, [asks])}, ${eventBits(this.scene, answers)});`,
      );
    }
    this.afterwards.push('long bits = n > 0 ? read_set.count + write_set.count + except_set.count : n;', '(void)bits;');
  }

  private row(member: Member, events: string, optional = '0'): string {
    const [first, last] = parseRange(member) ?? [];
    const keys =
      first === undefined || last === undefined ? `${this.scene.number(member)}, 1` : `${first}, ${last - first + 1}`;
    return `{${keys}, ${events}, ${optional}}`;
  }

  private list(rows: readonly string[]): string {
    return rows.length > 0 ? `ITEMS(${rows.join(', ')})` : NO_ITEMS;
  }

  protected placedArray(original: string, bytes: string): string {
    const placement = this.args.memory?.events;
    return placement === 'none' ? 'NULL' : this.placed('array', original, bytes, placement);
  }

  /** How many of the array's `length` entries the program can look at. */
  protected visible(length: string): string {
    const placement = this.args.memory?.events;
    return placement === 'none' || placement === 'unmapped'
      ? '0'
      : placement === 'straddling'
        ? `(${length}) / 2`
        : length;
  }

  override get counted(): string {
    return this.isJudgedAsSets ? 'bits' : 'n';
  }

  get rules(): AnswerRules {
    const masks = `${eventBits(this.scene, UNMASKABLE)}, ${this.args.watch ? eventBits(this.scene, ['OTHER']) : 0}`;
    return {
      count: 'n == -1 || n == with_events(got)',
      subset: this.args.epoll === undefined && `n == -1 || only_asked(got, watched, ${masks})`,
      'sets-on-error': false,
    };
  }

  get shown(): string[] {
    return ['show_events(got);'];
  }

  private expectedSet(outcome: Outcome, set: SetName): string {
    const optional = outcome.maybe?.[set] ?? [];
    const required = (outcome[set] ?? []).filter((member) => !optional.includes(member));
    return this.list([
      ...required.map((member) => this.row(member, '1')),
      ...optional.map((member) => this.row(member, '1', '1')),
    ]);
  }

  expected(outcome: Outcome, index: number): string[] {
    const bits = (events: readonly string[]): string => eventBits(this.scene, events.map(bare));
    const rows = watchedIn(outcome.events ?? []).map(({ member, events }) =>
      this.row(member, bits(events), bits(events.filter(isOptional))),
    );
    if (outcome.events) return [`items expected_${index} = ${this.list(rows)};`];
    return SETS.flatMap((set) =>
      outcome[set] ? `items expected_${set}_${index} = ${this.expectedSet(outcome, set)};` : [],
    );
  }

  conditions(outcome: Outcome, index: number): Terms {
    if (outcome.events)
      return { events: [`events_fit(got, expected_${index}, watched, ${eventBits(this.scene, UNMASKABLE)})`] };
    if (!this.isJudgedAsSets) return {};
    const { expect, mayHangUp } = this.step;
    const terms: Terms = {
      events: [expect && !mayHangUp && '(n <= 0 || all_in_sets(got, read_set, write_set, except_set))'],
    };
    for (const set of SETS)
      terms[set] = [outcome[set] && `events_fit(${set}_set, expected_${set}_${index}, ${NO_ITEMS}, 0)`];
    return terms;
  }
}
