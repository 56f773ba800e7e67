/** The C for a call that races with its helper, or that many threads make at once. */
import { parseRange } from '../../cases/values.js';
import { familyOf } from '../../cases/vocabulary.js';
import { block } from '../../repro/c-text.js';
import type { Scene } from '../../repro/scene.js';
import type { Wait } from './arguments.js';

export const COMPANY_HELPERS = {
  race: 'typedef struct { int ready; long long due; } race;',
  start_race: `/* Each turn, the helper acts at another moment around \`middle\` nanoseconds into the call. */
static void start_race(race *it, long long span, long long middle) {
  static long long turn;
  turn++;
  long long offset = middle + span * (turn * 40503 % 65536 - 32768) / 32768 / (1 << 2 * (turn % 3));
  while (!__atomic_exchange_n(&it->ready, 0, __ATOMIC_SEQ_CST)) sched_yield();
  long long start = now() + 2000 + (offset < 0 ? -offset : 0);
  it->due = start + offset;
  __sync_synchronize();
  while (now() < start) continue;
}`,
  join_race: `static void join_race(volatile race *it) {
  it->due = 0;
  __atomic_store_n(&it->ready, 1, __ATOMIC_SEQ_CST);
  while (!it->due) sched_yield();
  while (now() < it->due) continue;
}`,
};

/** SIGCHLD would tell of a process's end. And epoll_ctl asks a signalfd about the signals of whoever calls it. */
export function prefersThread({ body = [] }: Wait, scene: Scene): boolean {
  const hasSignalfd = scene.steps.some(({ op }) => op === 'signalfd');
  return scene.signals.includes('SIGCHLD') || (hasSignalfd && body.some(({ op }) => op === 'epoll-ctl'));
}

/** What the helper does before its steps, and what the waiter does last before the call. */
export function handshake(step: Wait, scene: Scene): { helper: string[]; waiter: string[] } {
  const { sweep, around, sleepers, timeout } = step.args;
  const delay = `usleep(${Math.ceil(scene.helperDelay / 1000)});`;
  if (sleepers) return { helper: [`while (entered_${step.number} < ${sleepers}) usleep(100);`, delay], waiter: [] };
  if (sweep === undefined) return { helper: [`while (!at_${step.number}->start) usleep(100);`, delay], waiter: [] };
  const race = `race_${step.number}`;
  const middle = around === 'expiry' && typeof timeout === 'string' ? scene.timeout(step, timeout) : 0;
  scene.declare(`static race ${race};`);
  return { helper: [`join_race(&${race});`], waiter: [`start_race(&${race}, ${scene.paced(sweep)}, ${middle});`] };
}

/** What one of the sleepers does last before its call. */
export function asSleeper({ args: { sleepers, apart, read }, number }: Wait, { entry }: Scene): string[] {
  if (!sleepers) return [];
  const enter = `__sync_fetch_and_add(&entered_${number}, 1)`;
  const [first, last] = (apart && parseRange(read?.[0] ?? '')) || [];
  // poll and epoll were given only their own descriptor in the first place.
  if (first === undefined || familyOf(entry) !== 'select') return [`${enter};`];
  return [
    `for (int fd = ${first}, own = fd + ${enter}; fd <= ${last}; fd++)`,
    '  if (fd != own) { FD_CLR(fd, readfds); FD_CLR(fd, read_asked); }',
  ];
}

/** `call` takes the lock on the output once it has returned. */
export function crowd({ args: { sleepers }, number }: Wait, scene: Scene, call: readonly string[]): string[] {
  scene.declare(`static volatile int entered_${number};`);
  scene.define(
    block(`static void *sleeper_${number}(void *unused) `, [...call, `funlockfile(${scene.out});`, 'return unused;']),
  );
  return [
    `pthread_t sleepers[${sleepers}];`,
    `for (int at = 0; at < ${sleepers}; at++) must((errno = pthread_create(&sleepers[at], NULL, sleeper_${number}, NULL)) ? -1 : 0);`,
    `for (int at = 0; at < ${sleepers}; at++) pthread_join(sleepers[at], NULL);`,
  ];
}
