import { braces, nanoseconds, SECOND } from '../cases/values.js';
import { type Fields, listOf } from '../plan/protocol.js';
import { block, timerValue } from '../repro/c-text.js';
import { checkResult, checkStep, signalChecks } from '../repro/conditions.js';
import { gather } from '../support/collections.js';
import { duration, flag, oneOf, optional, signal, signals } from './arguments.js';
import { step, type StepDescriptor } from './descriptor.js';

const SIGNAL_LISTS = ['handled', 'pending', 'blocked', 'altered'] as const;

/** "handled {SIGUSR1}", for each of these lists that is not empty. */
export function signalEffects(fields: Fields, keys: readonly string[]): string[] {
  return gather(keys, (key) => (fields[key] ? `${key} ${braces(listOf(fields[key]))}` : []));
}

function uncatchable({ signal }: { signal: string }): string | false {
  return ['SIGKILL', 'SIGSTOP'].includes(signal) && `${signal} cannot be caught or ignored`;
}

const handle = step({
  args: { signal, restart: flag },
  doc: 'Installs a handler, with SA_RESTART if `restart`. `does`, beside it, lists steps for the handler to run.',
  body: 'does',
  problem: uncatchable,
  needs: ['signals'],
  c: ({ signal, restart }, scene, { number, body = [] }) => {
    const [name, does, counts] = [`handler_${number}`, scene.translate(body), 'handled[number]++;'];
    const statements = does.length > 0 ? ['int saved = errno;', counts, ...does, 'errno = saved;'] : [counts];
    scene.define(block(`static void ${name}(int number) `, statements));
    return `must(sigaction(${signal}, &(struct sigaction){.sa_handler = ${name}${restart ? ', .sa_flags = SA_RESTART' : ''}}, NULL));`;
  },
  helpers: { handled: 'static volatile sig_atomic_t handled[129];' },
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
    c: ({ signals }, scene) => `must(sigprocmask(${how}, ${scene.signalSet(signals)}, NULL));`,
    helpers: {
      SIGNALS: `#define SIGNALS(...) signal_set((int[]){__VA_ARGS__})
static sigset_t *signal_set(const int *numbers) {
  sigset_t *set = malloc(sizeof *set);
  for (sigemptyset(set); *numbers; numbers++) *numbers < 0 ? sigfillset(set) : sigaddset(set, *numbers);
  return set;
}`,
    },
  });
}

const send = step({
  args: { signal, to: optional(oneOf(['process', 'thread'])) },
  doc: 'Sends it to the process (the default), or to the waiting thread.',
  problem: ({ signal }, _step, parent) =>
    signal === 'SIGSTOP' && parent?.op !== 'wait' && 'SIGSTOP belongs under "meanwhile", with a SIGCONT after it',
  needs: ({ to }) => ['signals', to === 'thread' && 'threads'],
  leaves: ({ signal }) => [signal === 'SIGSTOP' && 'stop'],
  // A stopped process cannot continue itself.
  fromProcess: ({ signal, to }) => to !== 'thread' && (signal === 'SIGSTOP' ? 'only' : true),
  races: 'signal',
  c: ({ signal, to }, scene) => {
    if (to === 'thread')
      return `pthread_kill(${scene.inHelper ? '*(pthread_t *)waiter' : 'pthread_self()'}, ${signal});`;
    scene.declare('static pid_t scenario_pid;');
    scene.atStart('scenario_pid = getpid();');
    return `must(kill(scenario_pid, ${signal}));`;
  },
});

const lookAtSignals = step({
  args: {},
  doc: 'Looks at the signals. `handled` lists all so far, and `altered` the dispositions that no step set.',
  expects: SIGNAL_LISTS,
  onlyLooks: true,
  needs: ['signals'],
  trace: (fields) => signalEffects(fields, SIGNAL_LISTS).join(', ') || 'none',
  c: (_args, scene, step) => {
    const outcomes = scene.outcomes(step);
    const { look, show, conditions } = signalChecks(outcomes, scene, false);
    const set = scene.steps.flatMap(({ op, args, number }) =>
      number < step.number && (op === 'handle' || op === 'ignore') ? (args as { signal: string }).signal : [],
    );
    const survey = [
      'int altered = 0;',
      'struct sigaction action;',
      'for (int number = 1; number < 32; number++)',
      `  if (sigaction(number, NULL, &action) == 0) altered += (action.sa_handler != SIG_DFL) != (${['SIGPIPE', ...set].map((name) => `number == ${name}`).join(' || ')});`,
      scene.print(', %d dispositions altered', 'altered'),
    ];
    const surveys = outcomes.some(({ altered }) => altered);
    return checkStep(
      step,
      scene,
      [scene.print('observed: signals'), ...look, ...show, ...(surveys ? survey : [])],
      (outcome) => [...conditions(outcome), outcome.altered && `altered == ${outcome.altered.length}`],
    );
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
  headers: { 'sys/time.h': /itimer(val)?\b/ },
});

const timerLeft = step({
  args: {},
  doc: 'Returns the milliseconds left on ITIMER_REAL.',
  expects: ['returns'],
  onlyLooks: true,
  needs: ['signals', 'timers'],
  c: (_args, scene, step) =>
    checkResult(step, scene, [
      'struct itimerval timer;',
      'must(getitimer(ITIMER_REAL, &timer));',
      'n = timer.it_value.tv_sec * 1000 + timer.it_value.tv_usec / 1000;',
    ]),
});

const cancel = step({
  args: {},
  doc: 'Under `meanwhile`, cancels the waiting thread.',
  problem: (_args, _step, parent) => parent?.op !== 'wait' && '"cancel" belongs under "meanwhile"',
  c: () => 'pthread_cancel(*(pthread_t *)waiter);',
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
    timer,
    'timer-left': timerLeft,
    cancel,
  },
};
