/** The C for a wait step: the call, what happens meanwhile, and the checks. */
import { allowsExpiry, type Outcome } from '../../cases/model.js';
import { nanoseconds } from '../../cases/values.js';
import { type Invariant, SETS } from '../../cases/vocabulary.js';
import { block, seconds, uses } from '../../repro/c-text.js';
import { anyOf, resultConditions, signalChecks } from '../../repro/conditions.js';
import type { Scene } from '../../repro/scene.js';
import { entryOf } from '../entries.js';
import { reusesMemory, type Wait } from './arguments.js';
import { CallArguments, SET_VARIABLES } from './c-arguments.js';

class WaitWriter {
  private readonly given: CallArguments;
  private readonly outcomes: Outcome[];
  /** How long after the call's start the `meanwhile` steps should be done, in seconds. */
  private readonly actedBy: string;

  constructor(
    private readonly step: Wait,
    private readonly scene: Scene,
  ) {
    this.given = new CallArguments(step, scene, reusesMemory(scene.steps));
    this.outcomes = scene.outcomes(step);
    this.actedBy = seconds(scene.actedBy(step));
  }

  private checks(invariant: Invariant): boolean {
    return !this.step.unchecked?.includes(invariant);
  }

  /** A process needs no threads in the libc, but its end raises SIGCHLD. */
  private helper(): { start: string[]; join: string[] } {
    const { step, scene } = this;
    if (!step.body) return { start: [], join: [] };
    const kind = scene.helperKind(step);
    const inProcess =
      kind === 'process' ||
      (kind === 'either' && !step.body.some(({ expect }) => expect) && !scene.signals.includes('SIGCHLD'));
    const name = `meanwhile_${step.number}`;
    const steps = scene.translate(step.body, true);
    scene.definitions.push(
      block(`static void *${name}(void *waiter) `, [
        `usleep(${scene.helperDelay / 1000});`,
        ...steps,
        'return waiter;',
      ]).join('\n'),
    );
    return inProcess
      ? {
          start: [`pid_t helper = in_process(${name});`],
          join: [
            'int status = 0;',
            'while (waitpid(helper, &status, 0) < 0 && errno == EINTR) continue;',
            'failed |= status != 0;',
          ],
        }
      : { start: [`pthread_t helper = in_thread(${name});`], join: ['pthread_join(helper, NULL);'] };
  }

  private setConditions(outcome: Outcome): string[] {
    const { given, step } = this;
    return given.visible.flatMap((set) => {
      const unchanged =
        outcome.errno && this.checks('sets-on-error') && step.args.memory?.[set] !== 'reused'
          ? step.args[set]
          : undefined;
      const members = outcome[set] ?? unchanged;
      const optional = outcome.maybe?.[set];
      return members
        ? `same(${SET_VARIABLES[set]}, ${given.set(members)}, ${given.bits}, ${optional ? given.set(optional) : 'NULL'})`
        : [];
    });
  }

  private timeoutConditions({ timeout }: Outcome): string[] {
    if (!timeout || !this.given.given) return [];
    return [
      { unchanged: 'memcmp(timeout, &given, sizeof given) == 0', zero: 'left == 0', reduced: 'left < asked' }[timeout],
    ];
  }

  /** Of the checks on every call, those that this call's expectation leaves open. */
  private invariants(): string[] {
    const { given, step, outcomes, scene } = this;
    const countIsOpen = outcomes.some(
      (outcome) => !outcome.errno && (outcome.returns === undefined || given.visible.some((set) => !outcome[set])),
    );
    const seesAllSets = given.visible.length === SETS.filter((set) => step.args[set]).length;
    const end =
      step.args.nfds === undefined ? given.nfds : `(${given.nfds} < ${given.bits} ? ${given.nfds} : ${given.bits})`;
    const bitsSet = given.visible.map((set) => `count(${SET_VARIABLES[set]}, ${end})`).join(' + ') || '0';
    const isLong =
      typeof step.args.timeout === 'object' ||
      nanoseconds(step.args.timeout === 'none' ? 0 : (step.args.timeout ?? 0)) > 1e15;
    return [
      this.checks('count') && countIsOpen && seesAllSets && `(n < 0 || n == ${bitsSet})`,
      this.checks('early') &&
        outcomes.some(allowsExpiry) &&
        step.args.timeout !== 0 &&
        given.given &&
        '(n != 0 || slept >= asked)',
      this.checks('blocks') && step.body && `slept > ${seconds(scene.helperDelay / 4)}`,
      this.checks('late') && step.body && `(n == 0 || slept < ${this.actedBy} + 0.9)`,
      this.checks('time-left') &&
        step.body &&
        given.given &&
        !isLong &&
        '(left == asked || (asked - left > slept / 4 && asked - left < slept + 0.001))',
      this.checks('time-left') &&
        entryOf(scene.entry).constTimeout &&
        given.given &&
        'memcmp(timeout, &given, sizeof given) == 0',
      this.checks('mask') && step.args.mask && 'memcmp(&mask_before, &mask_after, sizeof mask_after) == 0',
      ...given.visible.map((set) => given.canary(set)),
    ].filter((condition) => typeof condition === 'string');
  }

  private oneCall(): string[] {
    const { given, step, scene, outcomes } = this;
    const before = (name: string): string => `${name.toLowerCase().replace(/\W/, '_')}_before`;
    const signals = signalChecks(outcomes, scene, (name) => ` - ${before(name)}`);
    const returning = outcomes.filter(({ crash, cancelled }) => !crash && !cancelled);
    const alternatives = returning.map((outcome) => [
      ...resultConditions(outcome),
      ...(outcome.errno === undefined && outcome.returns === undefined && SETS.some((set) => outcome[set])
        ? ['n >= 0']
        : []),
      ...this.setConditions(outcome),
      ...this.timeoutConditions(outcome),
      ...signals.conditions(outcome),
    ]);
    const verdict = returning.length > 0 ? [`(${anyOf(alternatives)})`, ...this.invariants()].join('\n      && ') : '0';
    const watchesMask = uses(verdict, 'mask_after');
    const helper = this.helper();
    const cancellable = step.args.cancellation && step.args.cancellation !== 'disabled';
    return [
      ...given.declarations,
      ...(outcomes.some(({ handled }) => handled)
        ? scene.signals.map((name) => `int ${before(name)} = handled[${name}];`)
        : []),
      ...(watchesMask
        ? ['static sigset_t mask_before, mask_after;', 'sigprocmask(SIG_BLOCK, NULL, &mask_before);']
        : []),
      'double start = now();',
      ...helper.start,
      ...(cancellable ? ['pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);'] : []),
      `long n = ${given.call};`,
      'int error = errno;',
      'double slept = now() - start;',
      ...(cancellable ? ['pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);'] : []),
      ...(watchesMask ? ['sigprocmask(SIG_BLOCK, NULL, &mask_after);'] : []),
      ...(uses(verdict, 'asked') ? [`double asked = ${given.given};`] : []),
      ...(uses(verdict, 'left') ? [`double left = ${given.inSeconds('timeout->')};`] : []),
      'show_result(n, error);',
      ...given.visible.map((set) => `show("${set}", ${SET_VARIABLES[set]}, ${given.bits});`),
      ...(given.given
        ? [
            scene.print(
              ', timeout {%lld, %lld}',
              '(long long)timeout->tv_sec',
              `(long long)timeout->${given.fractionField}`,
            ),
          ]
        : []),
      ...signals.look,
      scene.print(', after %.3f ms: ', 'slept * 1e3'),
      `check(${verdict.includes('\n') ? verdict : verdict.replace(/^\((.*)\)$/, '$1')});`,
      ...helper.join,
    ];
  }

  private sampled(): string[] {
    const { step, scene, given } = this;
    const within = this.outcomes.find((outcome) => outcome.within)?.within;
    const asleep = this.outcomes.some((outcome) => outcome.asleep);
    const { samples = 1 } = step.args;
    const lateness = `slept - (n == 0 ? ${given.given ?? 0} : ${this.actedBy})`;
    const body = [...this.oneCall(), ...(within ? [`if (${lateness} < least_late) least_late = ${lateness};`] : [])];
    return [
      ...(within ? ['double least_late = 1e9;'] : []),
      ...(asleep ? ['double began = now(), cpu = clock();'] : []),
      ...(samples > 1 ? block(`for (int sample = 0; sample < ${samples}; sample++) `, body) : body),
      ...(within
        ? [
            scene.print('observed: at best %.3f ms late: ', 'least_late * 1e3'),
            `check(least_late < ${seconds(scene.paced(within))});`,
          ]
        : []),
      ...(asleep
        ? [
            'cpu = (clock() - cpu) / CLOCKS_PER_SEC;',
            scene.print('observed: %.3f ms of processor time: ', 'cpu * 1e3'),
            'check(cpu < (now() - began) / 2);',
          ]
        : []),
    ];
  }

  private inCancellableThread(): string[] {
    const { step, scene, outcomes } = this;
    const cancelled = outcomes.filter((outcome) => outcome.cancelled);
    const signals = signalChecks(cancelled, scene, () => '');
    const cleanUp = [
      `(void)unused;`,
      scene.print('observed: cancelled'),
      ...signals.look,
      scene.print(': '),
      `check(${cancelled.length > 0 ? anyOf(cancelled.map(signals.conditions)) : 0});`,
    ];
    const thread = [
      'pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);',
      ...(step.args.cancellation === 'pending' ? ['pthread_cancel(pthread_self());'] : []),
      `pthread_cleanup_push(cleaned_up_${step.number}, NULL);`,
      `wait_${step.number}();`,
      'pthread_cleanup_pop(0);',
      'return NULL;',
    ];
    const call = block(`static void wait_${step.number}(void) `, this.sampled());
    const functions = [
      call,
      block(`static void cleaned_up_${step.number}(void *unused) `, cleanUp),
      block(`static void *waiter_${step.number}(void *unused) `, ['(void)unused;', ...thread]),
    ];
    scene.definitions.push(...functions.map((lines) => lines.join('\n')));
    return [
      'pthread_t thread;',
      `must((errno = pthread_create(&thread, NULL, waiter_${step.number}, NULL)) ? -1 : 0);`,
      'pthread_join(thread, NULL);',
    ];
  }

  write(): string[] {
    const { step, scene } = this;
    const announcement = scene.announce(step);
    return [announcement, ...block('', step.args.cancellation ? this.inCancellableThread() : this.sampled())];
  }
}

export function translateWait(step: Wait, scene: Scene): string[] {
  return new WaitWriter(step, scene).write();
}
