import { block, fillSignals, lines, timerValue, uses } from '../c/text.js';
import { duration, flag, integer, oneOf, optional, signal, signals } from '../language/arguments.js';
import { type Fields, listOf } from '../language/fields.js';
import { braces, nanoseconds, SECOND } from '../language/values.js';
import { gather } from '../support/collections.js';
import { step, type StepDescriptor } from './descriptor.js';
import { handlerFlags, handlerSteps } from './handlers.js';
import { withSignals } from './transfer.js';

const SIGNAL_LISTS = ['handled', 'pending', 'blocked', 'altered'] as const;

/** "handled {SIGUSR1}", for each of these lists that is not empty. */
export function signalEffects(fields: Fields, keys: readonly string[]): string[] {
  return gather(keys, (key) => (fields[key] ? `${key} ${braces(listOf(fields[key]))}` : []));
}

function uncatchable({ signal }: { signal: string }): string | false {
  return ['SIGKILL', 'SIGSTOP'].includes(signal) && `${signal} cannot be caught or ignored`;
}

const NOTE_VALUE = [
  '(void)context;',
  'if (info->si_code == SI_QUEUE) queued_values = queued_values * 10 + info->si_value.sival_int;',
];

const handle = step({
  args: { signal, restart: flag, flags: optional(handlerFlags), mask: optional(signals), 'spoils-errno': flag },
  doc: `Installs a handler, with SA_RESTART if \`restart\`, a list of further \`flags\`, and \`mask\` as its sa_mask. \`does\`,
    beside it, lists steps for the handler to run. With \`spoils-errno\` it returns with errno changed.`,
  body: 'does',
  problem: uncatchable,
  needs: ['signals'],
  c: ({ signal, restart, flags = [], mask, 'spoils-errno': spoilsErrno }, scene, step) => {
    const [does, isInformed] = [scene.translate(step.body ?? []), flags.includes('SA_SIGINFO')];
    const [action, isPlain] = [scene.named('action', step), does.length === 0 && !isInformed && !spoilsErrno];
    const name = isPlain ? 'count_signal' : scene.named('handler', step);
    if (!isPlain)
      scene.define(
        block(
          `static void ${name}(int number${isInformed ? ', siginfo_t *info, void *context' : ''})`,
          'handled[number]++;',
          isInformed && NOTE_VALUE,
          does.length > 0 && ['int saved = errno;', ...does, 'errno = saved;'],
          spoilsErrno && 'errno = ERANGE;',
        ),
      );
    const all = lines(restart && 'SA_RESTART', flags).join(' | ');
    return [
      uses(does.join('\n'), 'installing_thread') && 'installing_thread = syscall(SYS_gettid);',
      flags.includes('SA_ONSTACK') &&
        'must(sigaltstack(&(stack_t){.ss_sp = alternate_stack, .ss_size = sizeof alternate_stack}, NULL));',
      `struct sigaction ${action} = {.${isInformed ? 'sa_sigaction' : 'sa_handler'} = ${name}${all && `, .sa_flags = ${all}`}};`,
      mask && fillSignals(`${action}.sa_mask`, mask),
      `must(sigaction(${signal}, &${action}, NULL));`,
    ];
  },
  helpers: {
    handled: 'static volatile sig_atomic_t handled[129];',
    count_signal: 'static void count_signal(int number) {\n  handled[number]++;\n}',
  },
  exploreOptions: [
    { restart: true },
    { 'spoils-errno': true },
    { mask: 'all' },
    ...(handlerFlags.choices ?? []).map((name) => ({ flags: [name] })),
    { restart: true, flags: ['SA_SIGINFO', 'SA_ONSTACK'] },
  ],
});

const ignore = step({
  args: { signal },
  doc: 'Ignores it.',
  problem: uncatchable,
  needs: ['signals'],
  c: ({ signal }) => `signal(${signal}, SIG_IGN);`,
});

function masking(how: string, doc: string): StepDescriptor<{ signals: string | string[] }> {
  return step({
    args: { signals },
    doc,
    needs: ['signals'],
    c: ({ signals }, scene, step) =>
      withSignals(signals, scene, step, (set) => `must(sigprocmask(${how}, ${set}, NULL));`),
  });
}

const send = step({
  args: { signal, to: optional(oneOf(['process', 'thread'])), value: optional(integer(1, 9)) },
  doc: "Sends it to the case's first process (the default), or to the waiting thread. A `value` goes by sigqueue.",
  problem: ({ signal, to, value }, _step, parent) =>
    (to === 'thread' && value !== undefined && 'a value can only be sent to the process') ||
    (signal === 'SIGSTOP' && parent?.op !== 'wait' && 'SIGSTOP belongs under "meanwhile", with a SIGCONT after it'),
  needs: ({ to }) => ['signals', to === 'thread' && 'threads'],
  leaves: ({ signal }) => [signal === 'SIGSTOP' && 'stop'],
  // A stopped process cannot continue itself.
  fromProcess: ({ signal, to }) => to !== 'thread' && (signal === 'SIGSTOP' ? 'only' : true),
  races: 'signal',
  c: ({ signal, to, value }, scene) => {
    if (to === 'thread') return `pthread_kill(${scene.waitingThread()}, ${signal});`;
    const pid = scene.firstProcess();
    return value
      ? `must(sigqueue(${pid}, ${signal}, (union sigval){.sival_int = ${value}}));`
      : `must(kill(${pid}, ${signal}));`;
  },
  exploreOptions: [{ to: 'thread' }, { value: 1 }],
});

const lookAtSignals = step({
  args: {},
  doc: 'Looks at the signals. `handled` lists all so far, and `altered` the dispositions that no step set.',
  onlyLooks: true,
  needs: ['signals'],
  trace: (fields) => signalEffects(fields, SIGNAL_LISTS).join(', ') || 'none',
  c: (_args, scene, step) => scene.observe(step, {}),
});

const awaitSignal = step({
  args: { signal },
  doc: `Waits until a blocked signal is pending, and skips the case if it never is. Use it to see that a source of
    signals works before a call depends on it.`,
  needs: ['signals'],
  time: { settles: true },
  plan: (_args, { patience }) => ({ patience: 8 * patience }),
  c: ({ signal }) => `premise("${signal} arrives", becomes_pending(${signal}));`,
  helpers: {
    becomes_pending: `static int becomes_pending(int number) {
  sigset_t pending;
  for (int tries = 0; tries < 1000; tries++) {
    if (sigpending(&pending) == 0 && sigismember(&pending, number) == 1) return 1;
    usleep(1000);
  }
  return 0;
}`,
  },
});

const timer = step({
  args: { after: duration, with: optional(oneOf(['setitimer', 'alarm'])) },
  doc: 'Starts ITIMER_REAL, with setitimer by default.',
  needs: ['signals', 'timers'],
  time: ({ after }) => ({ timer: after }),
  races: 'timer',
  c: (args) =>
    args.with === 'alarm'
      ? `alarm(${Math.floor(nanoseconds(args.after) / SECOND)});`
      : `must(setitimer(ITIMER_REAL, &(struct itimerval)${timerValue(args.after, 1000)}, NULL));`,
});

const timerLeft = step({
  args: {},
  doc: 'Returns the milliseconds left on ITIMER_REAL.',
  expects: ['returns'],
  onlyLooks: true,
  needs: ['signals', 'timers'],
  c: (_args, scene, step) =>
    scene.observe(step, {
      before: ['struct itimerval timer;', 'must(getitimer(ITIMER_REAL, &timer));'],
      result: 'timer.it_value.tv_sec * 1000 + timer.it_value.tv_usec / 1000',
    }),
});

const cancel = step({
  args: {},
  doc: 'Under `meanwhile`, cancels the waiting thread.',
  problem: (_args, _step, parent) => parent?.op !== 'wait' && '"cancel" belongs under "meanwhile"',
  c: (_args, scene) => `pthread_cancel(${scene.waitingThread()});`,
});

export const signalSteps = {
  title: 'Signals and threads',
  doc: `A case starts with nothing blocked and default dispositions, except that SIGPIPE is ignored. \`signals\` is one
    signal, a list, or \`all\`.`,
  steps: {
    handle,
    ignore,
    block: masking('SIG_BLOCK', 'Adds them to the mask.'),
    unblock: masking('SIG_UNBLOCK', 'Takes them out of the mask.'),
    signal: send,
    signals: lookAtSignals,
    'await-signal': awaitSignal,
    timer,
    'timer-left': timerLeft,
    ...handlerSteps,
    cancel,
  },
};
