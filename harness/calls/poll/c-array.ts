/** The C for poll's own arguments: the array and its length. */
import { cInteger } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import type { Wait } from '../wait/arguments.js';
import { EventArguments } from './c-events.js';

export const LONGEST_ARRAY = 2 ** 17;

export const ARRAY_HELPERS = {
  pollfds: `/* Past the list, the array is made up to \`length\` with descriptors of -1. */
static struct pollfd *pollfds(items watched, int length, short stale) {
  struct pollfd *array = malloc((length + 1) * sizeof *array);
  for (int at = 0; at < length; at++)
    array[at] = at < watched.count ? (struct pollfd){watched.at[at].key, watched.at[at].events, stale} : (struct pollfd){-1, POLLIN, stale};
  return array;
}`,
  read_revents: `/* Returns whether all else in the array is as it was given. */
static int read_revents(items *got, const void *array, const struct pollfd *given, int visible, unsigned long passed, int watched, int harmless) {
  int is_as_given = 1;
  for (int at = 0; at < visible; at++) {
    struct pollfd present;
    memcpy(&present, (const char *)array + at * sizeof present, sizeof present);
    is_as_given &= present.fd == given[at].fd && !((present.events ^ given[at].events) & ~harmless);
    if ((unsigned long)at >= passed) is_as_given &= present.revents == given[at].revents;
    else if (at < watched || present.revents) add_item(got, given[at].fd, (unsigned short)present.revents, 0);
  }
  return is_as_given;
}`,
};

export class PollArguments extends EventArguments {
  private readonly nfds: string;

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    const { count, watch } = this.args;
    this.nfds = count === undefined ? 'watched.count' : count < 0 ? 'nfds' : cInteger(count);
    const isPadded = count !== undefined && count > 0 && count <= LONGEST_ARRAY;
    this.declarations.push(
      `int length = ${isPadded ? `watched.count > ${count} ? watched.count : ${count}` : 'watched.count'};`,
      `struct pollfd *as_given = pollfds(watched, length, ${watch ? 'POLLOTHER' : 0});`,
      `struct pollfd *volatile array = ${this.placedArray('as_given', 'length * sizeof *as_given')};`,
    );
    // The compiler warns of a length that it can see is absurd.
    if (count !== undefined && count < 0) this.declarations.push(`volatile int nfds = ${cInteger(count)};`);
    this.afterwards.push(
      `int is_as_given = read_revents(&got, array, as_given, ${this.visible('length')}, ${this.nfds}, watched.count, ${this.args.strict ? 0 : 'POLLERR | POLLHUP | POLLNVAL'});`,
      '(void)is_as_given;',
    );
    this.undamaged.push('is_as_given');
    this.deriveSets();
  }

  get call(): string {
    return this.invocation(['array', this.integer(this.nfds)]);
  }
}
