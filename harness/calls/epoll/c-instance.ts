/** The C for epoll's own arguments: the instance, its members, and the array for the events. */
import { cInteger } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import { entryOf } from '../entries.js';
import { EventArguments, eventBits } from '../poll/c-events.js';
import type { Wait } from '../wait/arguments.js';

export const [USUAL_ROOM, MOST_ROOM] = [8, 2 ** 17];

export const INSTANCE_HELPERS = {
  kernel_epoll_event: `struct kernel_epoll_event { uint32_t events; union { uint64_t u64; } data; }
#ifdef __x86_64__ /* It matches 32-bit x86. */
__attribute__((packed))
#endif
;`,
  set_aside: `/* Away from the numbers that the steps use and count. */
static int set_aside(int fd) {
  int copy = must(fcntl(fd, F_DUPFD, 256));
  return close(fd), copy;
}`,
  unwritten: `static int unwritten(const void *array, size_t from, size_t to) {
  while (from < to)
    if (((const char *)array)[from++] != 'Z') return 0;
  return 1;
}`,
};

export function eventType(scene: Scene): string {
  return entryOf(scene.entry).systemCall && !scene.isShort ? 'struct kernel_epoll_event' : 'struct epoll_event';
}

function eventLiteral(scene: Scene, bits: string, data: string): string {
  if (scene.isShort) return `&(${eventType(scene)}){${bits}, {.u64 = ${data}}}`;
  return `(&(${eventType(scene)}){.events = ${bits}, .data.u64 = ${data}})`;
}

export function epollEvent(scene: Scene, events: readonly string[], data: string): string {
  return eventLiteral(scene, eventBits(scene, events), data);
}

/** Through the libc or not, as the entry is. */
export function epollCall(scene: Scene, name: string, given: readonly string[]): string {
  if (!entryOf(scene.entry).systemCall) return `${name}(${given.join(', ')})`;
  if (scene.isShort) return `syscall(SYS_${name}, ${given.join(', ')})`;
  return `syscall(SYS_${name}, ${given.map((each) => `(long)(${each})`).join(', ')})`;
}

export class EpollArguments extends EventArguments {
  private readonly room: string;

  constructor(step: Wait, scene: Scene) {
    super(step, scene);
    const { count, epoll, memory } = this.args;
    const type = eventType(scene);
    this.room = count !== undefined ? cInteger(count) : epoll === undefined ? 'watched.count + 1' : String(USUAL_ROOM);
    if (epoll === undefined) this.declareOwnInstance();
    this.declarations.push(
      `int length = ${count !== undefined && (count < 1 || count > MOST_ROOM) ? USUAL_ROOM : this.room};`,
      `size_t bytes = length * sizeof(${type});`,
      `void *volatile array = ${this.placedArray("memset(malloc(bytes), 'Z', bytes)", 'bytes')};`,
      '(void)bytes;',
    );
    this.afterwards.push(
      `for (int at = 0; at < n && at < ${this.visible('length')}; at++) {`,
      `  ${type} event;`,
      '  memcpy(&event, (char *)array + at * sizeof event, sizeof event);',
      '  add_item(&got, event.data.u64, event.events, 0);',
      '}',
      ...(epoll === undefined ? ['close(instance);'] : []),
    );
    if (!memory?.events || this.visible('length') === 'length')
      this.undamaged.push(`unwritten(array, got.count * sizeof(${type}), bytes)`);
    this.deriveSets();
  }

  private declareOwnInstance(): void {
    const { scene } = this;
    const event = eventLiteral(scene, 'watched.at[at].events', 'watched.at[at].key');
    this.declarations.push(
      `int instance = set_aside(must(${epollCall(scene, 'epoll_create1', ['0'])})), refusal = 0;`,
      'for (int at = 0; at < watched.count && !refusal; at++)',
      `  if (${epollCall(scene, 'epoll_ctl', ['instance', 'EPOLL_CTL_ADD', 'watched.at[at].key', event])} < 0) refusal = errno;`,
    );
  }

  get call(): string {
    const { epoll } = this.args;
    const instance = epoll === undefined ? 'instance' : this.scene.number(epoll);
    const call = this.invocation([this.integer(instance), 'array', this.integer(this.room)]);
    return epoll === undefined ? `refusal ? (errno = refusal, -1) : ${call}` : call;
  }
}
