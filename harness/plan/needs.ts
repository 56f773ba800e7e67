/** What a case asks of the target and of the process that it runs in. */
import { allSteps, type Case, type OpName, type Step, type WaitStep } from '../cases/model.js';
import { stopsTheProcess, worksFromAProcess } from '../cases/rules.js';
import { SOCKET_KINDS } from '../cases/vocabulary.js';
import { unique } from '../support/collections.js';

const NEEDS: Partial<Record<OpName, string[]>> = {
  pipe: ['pipes'],
  channel: ['channels'],
  pty: ['ptys'],
  limit: ['rlimit'],
  locked: ['fork'],
  eventfd: ['eventfd'],
  timerfd: ['timerfd'],
  signalfd: ['signalfd', 'signals'],
  inotify: ['inotify'],
  epoll: ['epoll'],
  memfd: ['memfd'],
  pidfd: ['pidfd', 'fork'],
  'private-network': ['fork'],
  'sticky-timeouts': ['fork'],
  handle: ['signals'],
  ignore: ['signals'],
  block: ['signals'],
  unblock: ['signals'],
  signal: ['signals'],
  signals: ['signals'],
  timer: ['signals'],
  'timer-left': ['signals'],
};

export function helperKind({ args, body = [] }: WaitStep): 'thread' | 'process' | 'either' {
  if (body.some(stopsTheProcess)) return 'process';
  return args.helper ?? (body.every(worksFromAProcess) ? 'either' : 'thread');
}

function waitNeeds(step: WaitStep): string[] {
  const { mask, memory = {}, cancellation } = step.args;
  const guarded = Object.values(memory).some((placement) => placement !== 'reused' && !placement.startsWith('as-'));
  return [
    step.body && { thread: 'threads', process: 'fork', either: 'concurrency' }[helperKind(step)],
    mask && 'signals',
    guarded && 'memory-protection',
    cancellation && 'cancellation',
  ].filter((need) => typeof need === 'string');
}

function stepNeeds(step: Step): string[] {
  // Only a child process can crash and be seen to.
  const crash = step.expect?.linux.some((outcome) => outcome.crash) ? ['fork'] : [];
  switch (step.op) {
    case 'wait':
      return [...waitNeeds(step), ...crash];
    case 'socket':
    case 'sockets':
      return [SOCKET_KINDS[step.args.kind].needs];
    case 'open':
      if (step.args.path?.startsWith('/proc')) return ['proc'];
      return step.args.fifo ? ['fifos'] : step.args.file ? ['files'] : [];
    case 'poll':
      return step.args.with === 'epoll' ? ['epoll'] : [];
    case 'signal':
      return step.args.to === 'thread' ? ['signals', 'threads'] : ['signals'];
    default:
      return [
        ...(NEEDS[step.op] ?? []),
        ...('fortified' in step.args && step.args.fortified ? ['fortify'] : []),
        ...crash,
      ];
  }
}

export function capabilitiesNeeded(subject: Case): string[] {
  return unique(allSteps(subject.steps).flatMap(stepNeeds));
}

/** These depend on the libc's record of the main thread, or on being alone in the address space. */
export function needsOwnMemory(subject: Case): boolean {
  return allSteps(subject.steps).some(
    (step) =>
      step.op === 'private-network' ||
      (step.op === 'signal' && step.args.to === 'thread') ||
      (step.op === 'wait' && step.args.cancellation),
  );
}
