/** The C for the steps, other than a wait, that can carry an expectation. */
import { describeStep } from '../cases/describe.js';
import type { Outcome, Step, StepOf } from '../cases/model.js';
import { numbersFrom, parseRange } from '../cases/values.js';
import { EVENTS_OF_SET, SETS } from '../cases/vocabulary.js';
import { block, cString } from './c-text.js';
import { anyOf, resultConditions, type Scene, signalChecks } from './scene.js';

interface Probe {
  /** Statements that do the step and print what was observed. */
  run: string[];
  conditions: (outcome: Outcome) => string[];
}

function sizeOf(size: number | 'page' = 4096): string {
  return size === 'page' ? 'sysconf(_SC_PAGESIZE)' : String(size);
}

function writeCall({ args: { fd, data, size, counter, urgent, to, passing } }: StepOf<'write'>, scene: Scene): string {
  const written = data === undefined ? `buffer, ${sizeOf(size)}` : `${cString(data)}, ${Buffer.byteLength(data)}`;
  const bytes =
    counter === undefined ? written : `(char *)&(uint64_t){${counter === 'max' ? 'UINT64_MAX - 1' : counter}}, 8`;
  if (to ?? passing)
    return `send_message(${scene.fd(fd)}, ${bytes}, ${urgent ? 'MSG_OOB' : 0}, ${to ? scene.fd(to) : -1}, ${passing ? scene.fd(passing) : -1})`;
  return urgent ? `send(${scene.fd(fd)}, ${bytes}, MSG_OOB)` : `write(${scene.fd(fd)}, ${bytes})`;
}

/** The system call of a step that must not block, and the descriptor that it acts on. */
function transferOf(step: Step, scene: Scene): [call: string, fd: string] | undefined {
  if (!('fd' in step.args)) return undefined;
  const fd = scene.fd(String(step.args.fd));
  if (step.op === 'write') return [writeCall(step, scene), fd];
  if (step.op === 'read')
    return [
      step.args.urgent
        ? `recv(${fd}, buffer, ${sizeOf(step.args.size)}, MSG_OOB)`
        : `read(${fd}, buffer, ${sizeOf(step.args.size)})`,
      fd,
    ];
  if (step.op === 'accept') return [`(${scene.fd(step.args.as)} = accept(${fd}, NULL, NULL)) < 0 ? -1 : 0`, fd];
  if (step.op === 'connect') return [`connect_to(${fd}, ${scene.fd(step.args.to)})`, fd];
  return step.op === 'socket-error' ? [`socket_error(${fd})`, fd] : undefined;
}

function valueProbe(statements: string[]): Probe {
  return {
    run: ['long n = 0;', 'int error = 0;', ...statements, 'show_result(n, error);'],
    conditions: (outcome) => [
      ...resultConditions(outcome),
      ...(outcome.data === undefined
        ? []
        : [
            `n == ${Buffer.byteLength(outcome.data)}`,
            `memcmp(buffer, ${cString(outcome.data)}, ${Buffer.byteLength(outcome.data)}) == 0`,
          ]),
      ...(outcome.nonblocking === undefined ? [] : [`n == ${Number(outcome.nonblocking)}`]),
    ],
  };
}

function pollProbe({ args }: StepOf<'poll'>, scene: Scene): Probe {
  const fd = scene.fd(args.fd);
  const ask =
    args.with === 'epoll'
      ? [
          'struct epoll_event event = {0};',
          `must(epoll_wait(epoll_watching(${fd}, POLLIN | POLLOUT | POLLPRI), &event, 1, 0));`,
          'int events = event.events;',
        ]
      : [
          `struct pollfd watched = {${fd}, POLLIN | POLLOUT | POLLPRI, 0};`,
          'must(poll(&watched, 1, 0));',
          'int events = watched.revents;',
        ];
  return {
    run: [...ask, scene.print('observed: events %#x', 'events')],
    conditions: ({ ready = [] }) =>
      SETS.map((set) => `${ready.includes(set) ? '' : '!'}(events & (${EVENTS_OF_SET[set].join(' | ')}))`),
  };
}

function macroProbe(step: StepOf<'FD_ZERO' | 'FD_SET' | 'FD_CLR' | 'FD_ISSET'>, scene: Scene): Probe {
  const number = 'fd' in step.args ? [`volatile int fd = ${scene.number(step.args.fd)};`] : [];
  const use =
    step.op === 'FD_ISSET'
      ? ['int member = FD_ISSET(fd, &the_set);', scene.print('observed: %d', 'member')]
      : [`${step.op}(${number.length > 0 ? 'fd, ' : ''}&the_set);`, scene.print('observed: done')];
  return {
    run: [...number, ...use, 'show("members", &the_set, FD_SETSIZE);'],
    conditions: ({ member, members, crash }) => {
      const numbers = members?.flatMap((each) => {
        const range = parseRange(each);
        return range ? numbersFrom(...range).map(String) : scene.number(each);
      });
      return [
        ...(crash ? ['0'] : []),
        ...(member === undefined ? [] : [member ? 'member' : '!member']),
        ...(numbers ? [`same(&the_set, SET(${numbers.join(', ') || '-1'}), FD_SETSIZE, NULL)`] : []),
      ];
    },
  };
}

function signalsProbe(step: Step, scene: Scene): Probe {
  const { look, conditions } = signalChecks(scene.outcomes(step), scene, () => '');
  const watchesDispositions = scene.outcomes(step).some(({ altered }) => altered);
  const handled = scene.subject.steps.flatMap((each) =>
    each.number < step.number && (each.op === 'handle' || each.op === 'ignore') ? each.args.signal : [],
  );
  const survey = [
    'int altered = 0;',
    'struct sigaction action;',
    'for (int number = 1; number < 32; number++)',
    `  if (sigaction(number, NULL, &action) == 0) altered += (action.sa_handler != SIG_DFL) != (${['SIGPIPE', ...handled].map((name) => `number == ${name}`).join(' || ')});`,
    scene.print(', %d dispositions altered', 'altered'),
  ];
  return {
    run: [scene.print('observed: signals'), ...look, ...(watchesDispositions ? survey : [])],
    conditions: (outcome) => [
      ...conditions(outcome),
      ...(outcome.altered ? [`altered == ${outcome.altered.length}`] : []),
    ],
  };
}

function probeOf(step: Step, scene: Scene): Probe {
  switch (step.op) {
    case 'poll':
      return pollProbe(step, scene);
    case 'signals':
      return signalsProbe(step, scene);
    case 'flags':
      return valueProbe([
        `n = fcntl(${scene.fd(step.args.fd)}, F_GETFL);`,
        'error = errno;',
        'if (n >= 0) n = (n & O_NONBLOCK) != 0;',
      ]);
    case 'locked':
      return valueProbe([
        'struct flock lock = {.l_type = F_WRLCK};',
        'int status;',
        `if (must(fork()) == 0) _exit(fcntl(${scene.fd(step.args.fd)}, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK);`,
        'n = waitpid(-1, &status, 0) > 0 && status != 0;',
      ]);
    case 'count-descriptors':
      return valueProbe(['for (int fd = 3; fd < 256; fd++) n += fcntl(fd, F_GETFD) >= 0;']);
    case 'timer-left':
      return valueProbe([
        'struct itimerval timer;',
        'must(getitimer(ITIMER_REAL, &timer));',
        'n = timer.it_value.tv_sec * 1000 + timer.it_value.tv_usec / 1000;',
      ]);
    case 'FD_ZERO':
    case 'FD_SET':
    case 'FD_CLR':
    case 'FD_ISSET':
      return macroProbe(step, scene);
    default: {
      const [call, fd] = transferOf(step, scene) ?? [];
      if (!call) throw new Error(`no C for the step "${step.op}"`);
      return valueProbe([`WITHOUT_BLOCKING(${fd}, ${call});`]);
    }
  }
}

export function translateWatched(step: Step, scene: Scene): string[] {
  const [call, fd] = (step.expect ? undefined : transferOf(step, scene)) ?? [];
  // A large write and a connect are the set-up steps that would block.
  const mayBlock = step.op === 'connect' || (step.op === 'write' && step.args.size !== undefined);
  if (call)
    return [
      mayBlock ? `{ long n; int error; WITHOUT_BLOCKING(${fd}, ${call}); errno = error; must(n); }` : `must(${call});`,
    ];
  const { run, conditions } = probeOf(step, scene);
  return [
    scene.announce(step, describeStep(step)),
    ...block('', [...run, scene.print(': '), `check(${anyOf(scene.outcomes(step).map(conditions))});`]),
  ];
}
