/** Steps for what a handler is told of a delivery, and for a handler that does not return. */
import { block, timerValue } from '../c/text.js';
import { argument, duration, integer, members, oneOf, optional, signal, signals } from '../language/arguments.js';
import type { AnyStep } from '../language/step.js';
import { keysOf } from '../language/vocabulary.js';
import { plannedLength } from '../language/wait.js';
import { step } from './descriptor.js';
import { plannedUnreported } from './unreported-call.js';

const FLAGS = ['SA_SIGINFO', 'SA_ONSTACK', 'SA_RESETHAND', 'SA_NODEFER'] as const;
export const handlerFlags = argument(({ z }) => z.array(z.enum(FLAGS)), { choices: FLAGS, encode: String });

function needsInformedHandler({ op }: AnyStep, parent: AnyStep | undefined): string | false {
  const { flags = [] } = (parent?.op === 'handle' ? parent.args : {}) as { flags?: string[] };
  return !flags.includes('SA_SIGINFO') && `"${op}" belongs under a "handle" with SA_SIGINFO`;
}

const FACTS = {
  'by-kill': 'info->si_code == SI_USER',
  'by-sigqueue': 'info->si_code == SI_QUEUE',
  'by-pthread_kill': 'info->si_code == SI_TKILL',
  'by-child-exit': 'info->si_code == CLD_EXITED',
  'by-child-death': 'info->si_code == CLD_KILLED',
  'from-this-process': 'info->si_pid == getpid()',
  'from-another-process': 'info->si_pid > 0 && info->si_pid != getpid()',
  'on-alternate-stack': '(size_t)&number - (size_t)alternate_stack < sizeof alternate_stack',
  'in-installing-thread': 'syscall(SYS_gettid) == installing_thread',
};

const delivery = step({
  args: { is: oneOf(keysOf(FACTS)) },
  doc: 'In a handler with SA_SIGINFO, returns 1 if this is so of the signal being handled, and otherwise 0.',
  expects: ['returns'],
  onlyLooks: true,
  problem: (_args, step, parent) => needsInformedHandler(step, parent),
  c: ({ is }, scene, step) => scene.observe(step, { result: FACTS[is] }),
  helpers: {
    alternate_stack: 'static char alternate_stack[1 << 18];',
    installing_thread: 'static long installing_thread;',
  },
});

const SAVED_MASK = '&((ucontext_t *)context)->uc_sigmask';

const savedMaskHas = step({
  args: { signal },
  doc: 'In a handler with SA_SIGINFO, returns 1 if the mask that its return will restore has the signal, and otherwise 0.',
  expects: ['returns'],
  onlyLooks: true,
  problem: (_args, step, parent) => needsInformedHandler(step, parent),
  c: ({ signal }, scene, step) => scene.observe(step, { result: `sigismember(${SAVED_MASK}, ${signal})` }),
});

const blockOnReturn = step({
  args: { signal },
  doc: 'In a handler with SA_SIGINFO, adds the signal to that mask.',
  problem: (_args, step, parent) => needsInformedHandler(step, parent),
  c: ({ signal }) => `sigaddset(${SAVED_MASK}, ${signal});`,
});

const queuedValues = step({
  args: {},
  doc: 'Returns the values that handlers with SA_SIGINFO were given, in order, as the digits of one number.',
  expects: ['returns'],
  onlyLooks: true,
  c: (_args, scene, step) => scene.observe(step, { result: 'queued_values' }),
  helpers: { queued_values: 'static volatile sig_atomic_t queued_values;' },
});

const JUMP_AFTER = '2ms';

const jumpOutOfCall = step({
  args: { read: members, mask: optional(signals), times: optional(integer(1, 100)), timeout: optional(duration) },
  doc: `Makes a call, by default with no timeout, which a handler for SIGALRM leaves with siglongjmp after ${JUMP_AFTER}.
    Returns how many of the \`times\` it was left in that way, and did not return.`,
  expects: ['returns'],
  entries: ({ mask }) => [mask && 'masked'],
  needs: ['signals', 'timers'],
  leaves: ['jump'],
  time: ({ times = 1 }) => ({ pause: `${parseInt(JUMP_AFTER) * times}ms` }),
  plan: ({ read, timeout }, planner) => ({
    ...plannedUnreported(read, planner),
    ...(timeout === undefined ? {} : plannedLength(BigInt(planner.paced(timeout)))),
    timeout: undefined,
    after: planner.paced(JUMP_AFTER),
  }),
  c: ({ read, mask, timeout, times = 1 }, scene, step) =>
    scene.observe(step, {
      before: [
        'static int tries, jumps;',
        'struct sigaction former;',
        'must(sigaction(SIGALRM, &(struct sigaction){.sa_handler = jump_out}, &former));',
        block(
          `for (tries = jumps = 0; tries < ${times}; tries++)`,
          block('if (sigsetjmp(way_out, 1))', 'jumps++;', 'continue;'),
          `must(setitimer(ITIMER_REAL, &(struct itimerval)${timerValue('20ms', 1000)}, NULL));`,
          scene.unreportedCall({ read, mask, timeout }),
          'alarm(0);',
        ),
        'must(sigaction(SIGALRM, &former, NULL));',
      ],
      result: 'jumps',
    }),
  helpers: {
    jump_out: `static sigjmp_buf way_out;
static void jump_out(int number) {
  siglongjmp(way_out, number);
}`,
  },
  headers: { 'setjmp.h': /sigsetjmp/ },
  exploreChanges: [(fd) => [{ 'jump-out-of-call': { read: [fd] } }]],
});

export const handlerSteps = {
  delivery,
  'saved-mask-has': savedMaskHas,
  'block-on-return': blockOnReturn,
  'queued-values': queuedValues,
  'jump-out-of-call': jumpOutOfCall,
};
