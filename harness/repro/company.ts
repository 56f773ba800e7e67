/** The C for the helper that carries out a wait's `meanwhile` steps. */
import { block, fillSignals, lines, sleepFor, uses } from '../c/text.js';
import { MS, nanoseconds } from '../language/values.js';
import type { Wait } from '../language/wait.js';
import { kindOfHelper, type Writer } from './scene.js';

/** With no handshake, this many times the usual delay is long enough for the call to have begun. */
const BLIND_DELAY = 5;

export const COMPANY_HELPERS = {
  start_process: `static pid_t start_process(void *(*steps)(void *)) {
  pid_t child = must(fork());
  if (child > 0) return child;
  steps(NULL);
  _exit(0);
}`,
  helper_t: `#ifdef __KLIBC__ /* It has no threads. */
#include <sys/wait.h>
typedef pid_t helper_t;
static helper_t start_helper(void *(*steps)(void *)) {
  pid_t child = must(fork());
  if (child > 0) return child;
  steps(NULL);
  _exit(0);
}
static void join_helper(helper_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  if (status != 0) exit(WIFEXITED(status) ? WEXITSTATUS(status) : 1);
}
#else
#include <pthread.h>
typedef pthread_t helper_t;
static helper_t start_helper(void *(*steps)(void *)) {
  pthread_t thread;
  errno = pthread_create(&thread, NULL, steps, NULL);
  must(errno ? -1 : 0);
  return thread;
}
#define join_helper(thread) pthread_join(thread, NULL)
#endif`,
  moments: `/* When a call started and ended, and when the helper's steps began and ended. */
typedef volatile struct {
  double start, end, acting, acted;
} moments;`,
  shared: `static void *shared(size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  must(memory == MAP_FAILED ? -1 : 0);
  return memory;
}`,
  race: `typedef volatile struct {
  int turn, is_ready, is_due;
  double due;
} race;`,
  start_race: `/* Each turn, the helper acts at another moment around \`middle\` milliseconds into the call. */
static void start_race(race *it, double span, double middle) {
  unsigned turn = it->turn++;
  double place = (turn * 40503 % 65536 / 32768.0 - 1) / (1 << 2 * (turn % 3));
  double offset = turn > 0 ? middle + span * place : 0;
  while (!__atomic_exchange_n(&it->is_ready, 0, __ATOMIC_SEQ_CST))
    sched_yield();
  double start = now_ms() + 0.002 + (offset < 0 ? -offset : 0);
  it->due = start + offset;
  __atomic_store_n(&it->is_due, 1, __ATOMIC_SEQ_CST);
  while (now_ms() < start)
    continue;
}`,
  join_race: `static void join_race(race *it) {
  __atomic_store_n(&it->is_ready, 1, __ATOMIC_SEQ_CST);
  while (!__atomic_exchange_n(&it->is_due, 0, __ATOMIC_SEQ_CST))
    sched_yield();
  while (now_ms() < it->due)
    continue;
}`,
};

export function startThread(variable: string, steps: string, argument = 'NULL'): string {
  return `must((errno = pthread_create(&${variable}, NULL, ${steps}, ${argument})) ? -1 : 0);`;
}

/** What the waiting thread does about its helper. */
export interface Meeting extends Record<'start' | 'lastBeforeCall' | 'join', string[]> {
  /** Where it notes the start of its call. */
  started?: string;
}

export class Helper {
  readonly acting: string;
  readonly acted: string;
  private readonly kind: 'thread' | 'process' | 'either';
  private readonly at: string;
  private readonly moment: (field: string) => string;

  constructor(
    private readonly step: Wait,
    private readonly scene: Writer,
  ) {
    this.kind = kindOfHelper(step, scene);
    this.at = scene.named('at', step);
    this.moment = (field) => `${this.at}${this.kind === 'thread' ? '.' : '->'}${field}`;
    [this.acting, this.acted] = [this.moment('acting'), this.moment('acted')];
  }

  /** What the helper does before its steps, and what the waiter does last before the call. */
  private handshake(isTimed: boolean): Record<'helper' | 'waiter', string[]> {
    const { step, scene } = this;
    const { sweep, around, sleepers, timeout } = step.args;
    if (sweep !== undefined) {
      const race = scene.named('the_race', step);
      const middle = around === 'expiry' && typeof timeout === 'string' ? Number(scene.timeout(step, timeout)) / MS : 0;
      scene.add('declarations', `static race ${race};`);
      return {
        helper: [`join_race(&${race});`],
        waiter: [
          `start_race(&${race}, ${(nanoseconds(sweep) * scene.timeScale) / MS}, ${middle});`,
          `while (${race}.turn == 1 && ${this.acted} == 0) /* In the first round, the helper acts first. */`,
          '  sched_yield();',
        ],
      };
    }
    if (!isTimed) return { helper: [sleepFor(BLIND_DELAY * scene.helperDelay)], waiter: [] };
    const isEarly = sleepers ? `${scene.named('entered', step)} < ${sleepers}` : `${this.moment('start')} == 0`;
    return { helper: [`while (${isEarly})`, '  usleep(100);', sleepFor(scene.helperDelay)], waiter: [] };
  }

  /** `isTimed` says that the two are to shake hands and note their moments. */
  write(isTimed: boolean): Meeting {
    const { step, scene, kind, at, moment } = this;
    const [name, variable, waiter] = [
      scene.named('meanwhile', step),
      scene.named('helper', step),
      scene.named('waiter', step),
    ];
    const hasSignals = scene.signals.length > 0;
    // The end of a process raises SIGCHLD.
    const staysOn = kind === 'process' ? hasSignals : kind === 'either' && scene.signals.includes('SIGCHLD');
    const hasMoments = isTimed || staysOn;
    const meeting = this.handshake(isTimed);
    if (hasMoments) scene.add('declarations', `static moments ${kind === 'thread' ? '' : '*'}${at};`);
    const steps = scene.translate(step.body ?? []);
    const deafen = `${kind === 'thread' ? 'pthread_sigmask' : 'sigprocmask'}(SIG_BLOCK, &all, NULL);`;
    scene.define(
      block(
        `static void *${name}(void *unused)`,
        hasSignals && ['sigset_t all;', ...fillSignals('all', 'all'), deafen],
        staysOn && 'pid_t parent = getppid();',
        meeting.helper,
        isTimed && `${this.acting} = now_ms();`,
        steps,
        isTimed && `${this.acted} = now_ms();`,
        staysOn && [`while (${moment('end')} == 0 && getppid() == parent)`, '  usleep(1000);'],
        'return unused;',
      ),
    );
    const { type, start, join } = {
      thread: { type: 'pthread_t', start: startThread(variable, name), join: `pthread_join(${variable}, NULL);` },
      process: { type: 'pid_t', start: `${variable} = start_process(${name});`, join: `await_child(${variable});` },
      either: { type: 'helper_t', start: `${variable} = start_helper(${name});`, join: `join_helper(${variable});` },
    }[kind];
    // A thread that is cancelled joins its helper in a function of its own.
    if (step.args.cancellation) scene.add('declarations', `static ${type} ${variable};`);
    const isReused = kind === 'thread' && (step.args.samples !== undefined || scene.isNested(step));
    return {
      start: lines(
        hasMoments && kind !== 'thread' && `${at} = shared(sizeof *${at});`,
        hasMoments && isReused && `${moment('start')} = 0;`,
        uses(steps.join('\n'), waiter) && `${waiter} = pthread_self();`,
        step.args.cancellation ? start : kind === 'thread' ? [`${type} ${variable};`, start] : `${type} ${start}`,
      ),
      lastBeforeCall: meeting.waiter,
      started: isTimed && !step.args.sleepers ? moment('start') : undefined,
      join: lines(staysOn && `${moment('end')} = now_ms();`, join),
    };
  }
}
