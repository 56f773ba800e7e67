/** The C for a wait: the call, what happens meanwhile, and the checks. */
import type { CallSite, Shown } from '../c/scene.js';
import { allOf, anyOf, block, lines, loop, uses } from '../c/text.js';
import { entryOf } from '../calls/entries.js';
import { INVARIANT_CHECKS, isAnswer } from '../checks/index.js';
import { expired } from '../checks/time.js';
import { parseRange } from '../language/values.js';
import type { Wait, WaitArguments } from '../language/wait.js';
import { descriptorOf } from '../steps/index.js';
import type { Call } from './arguments.js';
import { Helper, type Meeting, startThread } from './company.js';
import { EpollCall } from './epoll.js';
import { PollCall } from './poll.js';
import type { Writer } from './scene.js';
import { SelectCall } from './select.js';
import { StepSite } from './site.js';
import {
  announcement,
  type Assertion,
  enclosed,
  isChecked,
  mayCrash,
  outcomeAssertions,
  ruleAssertions,
  SHOWN_RESULT,
  verdict,
} from './verdict.js';

const FAMILIES = { select: SelectCall, poll: PollCall, epoll: EpollCall };
/** In milliseconds. A helper is sure to be done before a timeout that leaves it this long. */
const AMPLE = 500;
/** The name under which one of several sleepers that are `apart` knows its descriptor. */
const OWN = 'sleepers-own';
const SHOWN_TIME: Shown = ['after %ld us', '(long)(slept * 1e3)'];
const NO_MEETING: Meeting = { start: [], lastBeforeCall: [], join: [] };

function callFor(step: Wait, scene: Writer): Call {
  return new FAMILIES[entryOf(scene.entry).family](step, scene);
}

export function unreportedCall(args: WaitArguments, scene: Writer): string[] {
  const { declarations, call, refusal } = callFor({ op: 'wait', args, number: 0, line: 0 }, scene);
  return [...declarations, `${refusal ? `if (!${refusal}) ` : ''}${call};`];
}

function conditionsIn(assertions: readonly Assertion[]): string {
  return assertions.map(({ holds }) => holds).join('\n');
}

class WaitWriter {
  private readonly site: Call;
  private readonly helper: Helper | undefined;
  private readonly isChecked: boolean;
  /** Whether the helper could miss its moment, so that the program has to look. */
  private readonly isTight: boolean;
  /** The checks on each call, on all the samples or sleepers, and on a thread that is cancelled. */
  private readonly ofCall: Assertion[] = [];
  private readonly ofAll: Assertion[] = [];
  private readonly ofCancelled: Assertion[] = [];
  private readonly cancelled: StepSite;

  constructor(
    private readonly step: Wait,
    private readonly scene: Writer,
  ) {
    const { apart, read, nfds, samples, sleepers } = step.args;
    const last = (apart && parseRange(read?.[0] ?? '')?.[1]) || 0;
    const args = apart ? { ...step.args, read: [OWN], nfds: nfds ?? last + 1 } : undefined;
    this.site = callFor(args ? { ...step, args } : step, scene);
    this.site.helper = this.helper = step.body && new Helper(step, scene);
    this.cancelled = new StepSite(step, scene, false);
    const room = Number(this.site.timeout.asked ?? Infinity) - scene.actedBy(step);
    const hasCompany = scene.isNested(step) || Boolean(step.body?.some((each) => each.op === 'wait' || each.body));
    const isOneOfMany = (samples ?? sleepers) !== undefined || hasCompany;
    this.isTight =
      Boolean(step.body) &&
      (scene.isWhole || isOneOfMany || !(room >= AMPLE * scene.timeScale) || scene.longestTimer(step) > 0);
    if (scene.isJudged(step)) this.gatherChecks();
    // Any other check notices a missing entry too, so this one is made only on request.
    if (!scene.isWhole && scene.focus.wants(step, 'entry')) {
      const says = 'anything but ENOSYS';
      this.ofCall.push({ aspect: 'entry', name: says, says, holds: 'n != -1 || error != ENOSYS', isDoubtful: false });
    }
    this.isChecked = isChecked(step, scene) || scene.focus.checked.has(this.site.step);
  }

  /** The condition that load could explain the outcome: a signal or a close may have come just before the call. */
  private get mayHaveRaced(): string {
    const { step, scene } = this;
    if (step.args.sweep !== undefined) return '0';
    const races = scene.upToEndOf(step).map((each) => {
      const { races: what } = descriptorOf(each);
      return (what === 'timer' || (this.isTight && each.number > step.number)) && what;
    });
    return anyOf([
      scene.mayHaveDrained(step) && '1',
      (races.includes('timer') || races.includes('signal')) && 'n != -1 || error != EINTR',
      races.includes('close') && 'n == -1 && error == EBADF',
    ]);
  }

  /** The condition that the `meanwhile` steps fell outside the call, which then says nothing of its outcome. */
  private get missed(): string | undefined {
    const { site, helper, step } = this;
    if (!helper || !this.isTight) return undefined;
    const { asked } = site.timeout;
    const tooLate = asked !== undefined && allOf([expired(site), `${helper.acted} > start + ${asked}`]);
    // A sweep aims before the call too, and only an expiry can come of steps that were late.
    if (step.args.sweep !== undefined) return tooLate ? `n == 0 && ${tooLate}` : undefined;
    return anyOf([`${helper.acting} < start`, tooLate]);
  }

  private gatherChecks(): void {
    const { site, scene, step } = this;
    const outcomes = scene.outcomes(step);
    const returning = outcomes.filter(({ crash, cancelled }) => !crash && !cancelled);
    const [doubtIf, hasDrained] = [this.mayHaveRaced, scene.mayHaveDrained(step)];
    for (const each of outcomeAssertions(site, scene, returning, ['any', 'call']))
      this.ofCall.push({
        ...each,
        ...(!each.isDoubtful && { isDoubtful: doubtIf !== '0', doubtIf }),
        restsOnMeanwhile: true,
      });
    for (const check of INVARIANT_CHECKS)
      for (const each of ruleAssertions(step, scene, check, check.c(site))) {
        const isDoubtful = each.isDoubtful || (hasDrained && isAnswer(each.aspect));
        this.ofCall.push({ ...each, isDoubtful, restsOnMeanwhile: check.restsOnMeanwhile });
      }
    // POSIX sets no bound on lateness, which is all that samples are for.
    const scopes = scene.profile === 'linux' ? (['samples', 'sleepers'] as const) : (['sleepers'] as const);
    if (returning.length > 0) this.ofAll.push(...outcomeAssertions(site, scene, returning, scopes));
    for (const check of INVARIANT_CHECKS)
      this.ofAll.push(...ruleAssertions(step, scene, check, check.samples?.c(site) ?? []));
    if (!step.args.cancellation) return;
    const cancelled = outcomes.filter((outcome) => outcome.cancelled);
    const asCall: CallSite = Object.create(site, { hasResult: { value: false } }) as CallSite;
    const late = INVARIANT_CHECKS.filter(({ aspect }) => aspect === 'late');
    this.ofCancelled.push(
      ...outcomeAssertions(this.cancelled, scene, cancelled, ['any']),
      ...late.flatMap((check) => ruleAssertions(step, scene, check, check.c(asCall))),
    );
  }

  private premises(): string[] {
    const { step, scene } = this;
    if (!step.given) return [];
    const number = scene.number(step.given.unopened);
    const isPast = step.given.table && scene.profile === 'linux';
    return lines(
      `premise("${number} is not open", fcntl(${number}, F_GETFD) < 0 && errno == EBADF);`,
      isPast && `premise("${number} is past the descriptor table", ${number} >= table_size());`,
    );
  }

  /** Of many calls a few may miss their moment, and are let off. A single one is tried again. */
  private report(shown: readonly Shown[]): string[] {
    const { step, scene, site, missed } = this;
    const isExcusable = ({ restsOnMeanwhile }: Assertion): boolean => Boolean(restsOnMeanwhile);
    if (!missed || !(this.ofCall.some(isExcusable) || (this.ofAll.length > 0 && !step.args.samples)))
      return verdict(step, scene, this.ofCall, shown);
    if (site.inRounds || step.args.samples) {
      const excused = this.ofCall.map((each) =>
        isExcusable(each) ? { ...each, holds: anyOf(['missed', each.holds]) } : each,
      );
      return lines(this.ofCall.some(isExcusable) && `int missed = ${missed};`, verdict(step, scene, excused, shown));
    }
    const inTime = {
      aspect: '',
      name: 'the helper acts during the call',
      says: '',
      holds: `!(${missed})`,
      isDoubtful: false,
      isPremise: true,
    };
    const [first, rest] = [this.ofCall.filter((each) => !isExcusable(each)), this.ofCall.filter(isExcusable)];
    return verdict(step, scene, [...first, inTime, ...rest], shown);
  }

  /** The statements for one call, and those that go before the first of several. */
  private oneCall(meeting: Meeting, entering: readonly string[] = []): Record<'once' | 'each', string[]> {
    const { step, scene, site } = this;
    const { cancellation } = step.args;
    const conditions = conditionsIn(this.ofCall);
    const taken = site.take(`${conditions}\n${conditionsIn(this.ofAll)}`);
    const mayFail = scene.isWhole || uses(conditions, 'error') || scene.focus.includes(step, 'result');
    const shown = [mayFail ? SHOWN_RESULT : (['returns %d', 'n'] as const), ...taken.shown(conditions)];
    const isTimed = uses([conditions, ...taken.later].join('\n'), 'slept');
    const report = this.isChecked ? this.report([...shown, ...(isTimed ? [SHOWN_TIME] : [])]) : [];
    const needs = (variable: string): boolean => uses([...taken.after, ...taken.later, ...report].join('\n'), variable);
    const { refusal, call } = site;
    const made = refusal ? `${refusal} ? -1 : ${call}` : call;
    const started = meeting.started ? `${meeting.started} = now_ms()` : 'now_ms()';
    const each = lines(
      this.premises(),
      this.isChecked && !step.args.samples && !step.args.sleepers && announcement(step, scene, this.all),
      site.declarations,
      meeting.start,
      taken.before,
      entering,
      scene.aroundCalls?.before,
      meeting.lastBeforeCall,
      cancellation && cancellation !== 'disabled' && 'pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);',
      needs('slept') || needs('start') ? `double start = ${started};` : meeting.started && `${started};`,
      needs('EDOM') && 'errno = EDOM;',
      mayCrash(step, scene, [
        needs('n') ? `int n = ${made};` : `${refusal ? `if (!${refusal}) ` : ''}${call};`,
        ...lines(needs('error') && `int error = ${refusal ? `${refusal} ? ${refusal} : ` : ''}errno;`),
      ]),
      needs('slept') && 'double slept = now_ms() - start;',
      cancellation && [
        'int cancel_state, cancel_type;',
        'pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);',
        'pthread_setcanceltype(PTHREAD_CANCEL_DEFERRED, &cancel_type);',
      ],
      scene.aroundCalls?.after,
      taken.after,
      meeting.join,
      taken.later,
      report,
      site.releases,
    );
    return { once: taken.once, each };
  }

  private get all(): Assertion[] {
    return [...this.ofCall, ...this.ofAll, ...this.ofCancelled];
  }

  private verdictOnAll(): string[] {
    const conditions = conditionsIn(this.ofAll);
    const shown = this.site.take(conditions).shown(conditions);
    if (this.ofAll.length === 0) return [];
    const all = verdict(this.step, this.scene, this.ofAll, shown);
    return this.site.inRounds ? block('', all) : shown.length > 0 ? all : all.slice(1);
  }

  private sampled(meeting: Meeting): string[] {
    const { step, scene } = this;
    const { samples } = step.args;
    const { once, each } = this.oneCall(meeting);
    if (!samples) return [...once, ...each, ...this.verdictOnAll()];
    return lines(
      this.isChecked && announcement(step, scene, this.all),
      once,
      loop(`for (int sample = 0; sample < ${samples}; sample++)`, each),
      this.verdictOnAll(),
    );
  }

  private inCancellableThread(meeting: Meeting): string[] {
    const { step, scene } = this;
    const [wait, cleanUp, thread = '', began] = ['make_call', 'on_cancelled', 'cancellable', 'began'].map((name) =>
      scene.named(name, step),
    );
    const conditions = conditionsIn(this.ofCancelled);
    const taken = this.cancelled.take(conditions);
    const isTimed = uses(conditions, 'slept');
    if (isTimed) scene.add('declarations', `static double ${began};`);
    scene.define(block(`static void ${wait}(void)`, this.sampled(meeting)));
    scene.define(
      block(
        `static void ${cleanUp}(void *unused)`,
        '(void)unused;',
        isTimed && `double start = ${began}, slept = now_ms() - start;`,
        taken.after,
        meeting.join,
        taken.later,
        this.isChecked && verdict(step, scene, this.ofCancelled, [['cancelled'], ...taken.shown(conditions)]),
      ),
    );
    scene.define(
      block(
        `static void *${thread}(void *unused)`,
        'pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);',
        step.args.cancellation === 'pending' && 'pthread_cancel(pthread_self());',
        isTimed && `${began} = now_ms();`,
        `pthread_cleanup_push(${cleanUp}, NULL);`,
        `${wait}();`,
        'pthread_cleanup_pop(0);',
        'return unused;',
      ),
    );
    return enclosed(step, scene, ['pthread_t thread;', startThread('thread', thread), 'pthread_join(thread, NULL);']);
  }

  private inCrowd({ start, join }: Meeting): string[] {
    const { step, scene, helper } = this;
    const { sleepers, apart, read } = step.args;
    const [name, entered] = [scene.named('sleeper', step), scene.named('entered', step)];
    const { once, each } = this.oneCall(
      { ...NO_MEETING, join: helper ? [`while (${helper.acted} == 0)`, '  usleep(100);'] : [] },
      helper ? [`__sync_fetch_and_add(&${entered}, 1);`] : [],
    );
    for (const line of lines(helper && `static volatile int ${entered};`, once)) scene.add('declarations', line);
    const own = apart && `int ${scene.fd(OWN)} = ${parseRange(read?.[0] ?? '')?.[0]} + (long)index;`;
    scene.define(block(`static void *${name}(void *index)`, own, each, 'return index;'));
    const forEach = `for (long i = 0; i < ${sleepers}; i++)`;
    return lines(
      this.isChecked && announcement(step, scene, this.all),
      start,
      `pthread_t sleepers[${sleepers}];`,
      loop(forEach, startThread('sleepers[i]', name, '(void *)i')),
      loop(forEach, 'pthread_join(sleepers[i], NULL);'),
      join,
      this.verdictOnAll(),
    );
  }

  write(): string[] {
    const { step, scene, helper } = this;
    const { later } = this.site.take(conditionsIn(this.all));
    const checks = [conditionsIn(this.all), ...later].join('\n');
    const meeting =
      helper?.write(this.isTight || [helper.acting, helper.acted].some((each) => checks.includes(each))) ?? NO_MEETING;
    if (step.args.sleepers) return enclosed(step, scene, this.inCrowd(meeting));
    return step.args.cancellation ? this.inCancellableThread(meeting) : enclosed(step, scene, this.sampled(meeting));
  }
}

export function writeWait(step: Wait, scene: Writer): string[] {
  return new WaitWriter(step, scene).write();
}
