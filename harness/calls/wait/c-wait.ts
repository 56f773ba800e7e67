/** The C for a wait step: the call, what happens meanwhile, and the checks. */
import { impliesSuccess, type Outcome } from '../../cases/model.js';
import { isRepeated } from '../../cases/rules.js';
import { nanoseconds } from '../../cases/values.js';
import { block, milliseconds, uses } from '../../repro/c-text.js';
import { resultConditions, signalChecks } from '../../repro/conditions.js';
import type { Terms } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import type { Some } from '../../steps/descriptor.js';
import { argumentsFor } from '../c-families.js';
import type { Wait } from './arguments.js';
import type { CallArguments } from './c-arguments.js';
import { asSleeper, crowd, handshake, prefersThread } from './c-company.js';
import { type Call, derivedVariables, EXPIRED, invariantChecks, sinceCause } from './c-invariants.js';

const TIMEOUT_CONDITIONS = {
  unchanged: 'unchanged',
  zero: 'left == 0',
  // On a coarse clock, a brief call takes no time at all.
  reduced: '(spent > 0 || (unchanged && slept < tick()))',
};

function lines(...parts: Some<string | readonly string[]>): string[] {
  return parts.flatMap((part) => part || []);
}

export function resultOfWait(step: Wait, outcome: Outcome, counted: string): string[] {
  const result = resultConditions(outcome, counted);
  return result.length === 0 && (!step.expect || impliesSuccess(outcome)) ? ['n >= 0'] : result;
}

class WaitWriter implements Call {
  readonly given: CallArguments;
  private readonly outcomes: Outcome[];
  /** The variable that the waiter and its helper share. */
  private readonly at: string;
  private readonly within: Outcome['within'];
  private readonly asleep: boolean;
  private readonly inRounds: boolean;
  private readonly woken: boolean;

  constructor(
    readonly step: Wait,
    readonly scene: Scene,
  ) {
    this.given = argumentsFor(step, scene);
    this.outcomes = scene.outcomes(step);
    this.inRounds = isRepeated(step, scene.steps);
    this.woken = this.outcomes.some(({ woken }) => woken !== undefined);
    this.at = `at_${step.number}`;
    // POSIX sets no bound on lateness. Of several outcomes, the most lenient decides.
    const bounds = this.outcomes.map(({ within }) => (scene.profile === 'linux' ? within : undefined));
    const bounded = bounds.filter((bound) => bound !== undefined).sort((a, b) => nanoseconds(b) - nanoseconds(a));
    this.within =
      bounded[0] !== undefined && bounded.length === bounds.length && scene.focus.wants(step, 'late')
        ? bounded[0]
        : undefined;
    this.asleep =
      scene.profile === 'linux' && this.outcomes.every(({ asleep }) => asleep) && scene.focus.wants(step, 'asleep');
  }

  /** A process needs no threads in the libc, but its end raises SIGCHLD. */
  private helper(): { start: string[]; join: string[] } {
    const { step, scene, at } = this;
    if (!step.body) return { start: [], join: [] };
    const kind = scene.helperKind(step);
    const needsThread = this.inRounds || step.args.sleepers !== undefined || prefersThread(step, scene);
    const inProcess = kind === 'process' || (kind === 'either' && !needsThread);
    const meeting = handshake(step, scene);
    const name = `meanwhile_${step.number}`;
    const steps = scene.translate(step.body, true);
    scene.declare(`static moments *${at};`);
    scene.define(
      block(`static void *${name}(void *waiter) `, [
        ...meeting.helper,
        `${at}->acting = now();`,
        ...steps,
        `${at}->acted = now();`,
        'return waiter;',
      ]),
    );
    const start = inProcess ? `pid_t helper = in_process(${name});` : `pthread_t helper = in_thread(${name});`;
    return {
      start: [`${at} = shared(sizeof *${at});`, start, ...meeting.waiter],
      join: [inProcess ? 'join_process(helper);' : 'pthread_join(helper, NULL);'],
    };
  }

  private premises(): string[] {
    const { step, scene } = this;
    if (!step.given) return [];
    const number = scene.number(step.given.unopened);
    return lines(
      `premise("${number} is not open", fcntl(${number}, F_GETFD) < 0 && errno == EBADF);`,
      step.given.table &&
        scene.profile === 'linux' &&
        `premise("${number} is past the descriptor table", ${number} >= table_size());`,
    );
  }

  private conditions(outcome: Outcome): Terms {
    const { given, step } = this;
    return {
      result: resultOfWait(step, outcome, given.counted),
      ...given.conditions(outcome, this.outcomes.indexOf(outcome)),
      timeout: [outcome.timeout && given.seesTimeout && TIMEOUT_CONDITIONS[outcome.timeout]],
    };
  }

  private verdict(outcomes: readonly Terms[]): string[] {
    const { step, scene, at } = this;
    // Any other check notices a missing entry too, so this one is made only on request.
    const isEntryAsked = scene.focus.only && scene.focus.wants(step, 'entry');
    const exists = isEntryAsked ? 'holds("entry", n != -1 || error != ENOSYS)' : '1';
    if (!scene.isJudged(step)) return [`check(${exists});`];
    const fits = scene.focus.fits(step, outcomes);
    const { certain, doubtful } = invariantChecks(this, this.inRounds);
    const inTime = `!(${EXPIRED} && ${at}->acted > start + asked)`;
    if (step.args.sweep !== undefined) {
      const isExcused = this.given.isTimed ? `(n == 0 && !${inTime}) || ` : '';
      return lines(`int ok = ${exists};`, certain, `if (ok) ok = ${isExcused}(${fits});`, doubtful, 'check(ok);');
    }
    return lines(
      `int ok = ${exists};`,
      certain,
      step.body && this.given.isTimed && `if (ok) premise("the helper acts before the timeout", or_again(${inTime}));`,
      `if (ok) ok = ${scene.mayRace(step) ? `or_again(${fits})` : fits};`,
      doubtful,
      'check(ok);',
    );
  }

  private oneCall(helper = this.helper()): string[] {
    const { given, step, scene, outcomes, at } = this;
    const { cancellation } = step.args;
    const signals = signalChecks(outcomes, scene, true);
    const returning = outcomes.filter(({ crash, cancelled }) => !crash && !cancelled);
    const terms = returning.map((outcome) => ({ ...this.conditions(outcome), ...signals.conditions(outcome) }));
    const isMeasured = this.inRounds && scene.steps.some(({ args }) => 'measure' in args);
    const checks = lines(
      this.verdict(terms),
      this.within !== undefined && [
        `double delay = n == 0 ? slept - ${given.isTimed ? 'asked' : 0} : ${sinceCause(step)};`,
        `prompt += delay <= ${milliseconds(nanoseconds(this.within) * scene.timeScale)} + 2 * tick();`,
        ...(step.body ? ['woken &= n != 0;'] : []),
      ],
      this.asleep && 'if (cpu / slept < least_busy) least_busy = cpu / slept;',
    );
    const needs = (variable: string): boolean => uses(checks.join('\n'), variable);
    return lines(
      this.premises(),
      given.declarations,
      returning
        .flatMap((outcome) => given.expected(outcome, outcomes.indexOf(outcome)))
        .filter((line) => needs(/expected_\w+/.exec(line)?.[0] ?? '')),
      signals.before,
      needs('mask_before') && 'unsigned long long mask_before = mask_now();',
      helper.start,
      asSleeper(step, scene),
      isMeasured && 'long long used = memory_in_use();',
      this.asleep && 'double cpu_before = cpu_time();',
      cancellation && 'int state, type;',
      cancellation && cancellation !== 'disabled' && 'pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, &state);',
      `long long start = ${step.body ? `${at}->start = ` : ''}now();`,
      'errno = EDOM;',
      scene.mayCrash(step, [`long n = ${given.call};`]),
      'int error = errno;',
      'double slept = now() - start;',
      isMeasured && 'grown += memory_in_use() - used;',
      this.asleep && 'double cpu = cpu_time() - cpu_before;',
      cancellation && [
        'pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);',
        'pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &type);',
      ],
      needs('mask_after') && 'unsigned long long mask_after = mask_now();',
      signals.look,
      helper.join,
      given.afterwards,
      this.woken && `woken_${step.number} += n > 0;`,
      derivedVariables(this).flatMap(([name, declaration]) => (needs(name) ? declaration : [])),
      'show_result(n, error);',
      given.shown,
      given.seesTimeout &&
        scene.print(', timeout {%lld, %lld}', '(long long)timeout->tv_sec', `(long long)timeout->${given.fraction}`),
      signals.show,
      scene.print(', after %lld us', '(long long)slept / 1000'),
      checks,
      given.releases.length > 0 && `if (!failed) { ${given.releases.join(' ')} }`,
    );
  }

  /** Load can only add time, so the best sample is judged. Of wake-ups, which can be prompt by luck, it is the middle one. */
  private sampled(): string[] {
    const { step, scene, within, asleep } = this;
    const { samples = 1 } = step.args;
    const body = this.oneCall();
    return lines(
      within !== undefined && `int prompt = 0${step.body ? ', woken = 1' : ''};`,
      asleep && 'double least_busy = FOREVER;',
      samples > 1 ? block(`for (int sample = 0; sample < ${samples}; sample++) `, body) : body,
      within !== undefined && [
        scene.print(`observed: %d of ${samples} within ${within}`, 'prompt'),
        `check(or_again(prompt > ${step.body ? `(woken ? ${(samples - 1) >> 1} : 0)` : 0}));`,
      ],
      asleep && [
        scene.print('observed: busy for %d%% of the wait', '(int)(least_busy * 100)'),
        'check(or_again(least_busy <= 0.5));',
      ],
    );
  }

  private inCancellableThread(): string[] {
    const { step, scene, outcomes } = this;
    const cancelled = outcomes.filter((outcome) => outcome.cancelled);
    const signals = signalChecks(cancelled, scene, false);
    const began = `began_${step.number}`;
    const allowed = scene.lateness + scene.longestTimer(step) + scene.actedBy(step);
    const isPrompt = `holds("late", or_again(now() - ${began} <= ${milliseconds(allowed)}))`;
    const isBounded = scene.profile === 'linux' && !step.unchecked?.includes('late') && scene.focus.wants(step, 'late');
    const fits = `(${scene.isJudged(step) ? scene.focus.fits(step, cancelled.map(signals.conditions)) : 1})${isBounded ? ` && ${isPrompt}` : ''}`;
    scene.declare(`static long long ${began};`);
    scene.define(block(`static void wait_${step.number}(void) `, this.sampled()));
    scene.define(
      block(`static void cleaned_up_${step.number}(void *unused) `, [
        '(void)unused;',
        ...signals.look,
        scene.print('observed: cancelled'),
        ...signals.show,
        `check(${scene.isJudged(step) ? fits : 1});`,
      ]),
    );
    const thread = lines(
      'pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);',
      step.args.cancellation === 'pending' && 'pthread_cancel(pthread_self());',
      `${began} = now();`,
      `pthread_cleanup_push(cleaned_up_${step.number}, unused);`,
      `wait_${step.number}();`,
      'pthread_cleanup_pop(0);',
      'return NULL;',
    );
    scene.define(block(`static void *waiter_${step.number}(void *unused) `, thread));
    return [
      'pthread_t thread;',
      `must((errno = pthread_create(&thread, NULL, waiter_${step.number}, NULL)) ? -1 : 0);`,
      'pthread_join(thread, NULL);',
    ];
  }

  private inCrowd(): string[] {
    const { step, scene, at } = this;
    const { start, join } = this.helper();
    const call = this.oneCall({
      start: [],
      join: lines(step.body && `while (!${at}->acted) usleep(100);`, `flockfile(${scene.out});`),
    });
    if (!this.woken) return [...start, ...crowd(step, scene, call), ...join];
    const woken = `woken_${step.number}`;
    const fits = scene.focus.fits(
      step,
      this.outcomes.map((outcome) => ({ woken: resultConditions({ returns: outcome.woken }, woken) })),
    );
    scene.declare(`static int ${woken};`);
    return [
      ...start,
      ...crowd(step, scene, call),
      ...join,
      scene.print('observed: %d woken', woken),
      `check(${fits});`,
    ];
  }

  write(): string[] {
    const { step, scene } = this;
    if (step.args.sleepers) return [scene.announce(step), ...block('', this.inCrowd())];
    return [scene.announce(step), ...block('', step.args.cancellation ? this.inCancellableThread() : this.sampled())];
  }
}

export function translateWait(step: Wait, scene: Scene): string[] {
  return new WaitWriter(step, scene).write();
}
