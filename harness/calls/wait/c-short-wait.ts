/** A wait in a short program. The last one is checked, and any before it are only made. */
import { MS, SECOND } from '../../cases/values.js';
import { anyOf, block, uses } from '../../repro/c-text.js';
import type { Aspect } from '../../repro/focus.js';
import type { Scene } from '../../repro/scene.js';
import { expectedOf, NotShort, report, type Shown, SHOWN_RESULT } from '../../repro/short-text.js';
import { descriptorOf } from '../../steps/index.js';
import { unique } from '../../support/collections.js';
import { shortArgumentsFor } from '../c-families.js';
import type { Wait } from './arguments.js';
import { prefersThread } from './c-company.js';
import { checksOn, effectTerms, type ShortCall, shownEffects } from './c-short-checks.js';
import { resultOfWait } from './c-wait.js';

/** Long enough for the call to have begun, since nothing tells the helper that it has. */
const HELPER_DELAY = 50;
const LEAST_DELAY = 10;
/** In seconds. */
const PATIENCE = 5;
/** Load can only add time, so of several samples the best decides these. */
const BY_BEST_SAMPLE: readonly Aspect[] = ['late', 'asleep'];

/** How the report names the variables that the checks use. */
const MEASURES: Record<string, string> = {
  unasked: '%d other bits',
  others: '%u other events',
  bits: '%d bits set',
  mask_changed: 'mask changed %d',
  slept: 'after %.3f ms',
  busy: 'busy for %.3f ms',
};

function helper({ step, scene, delay }: ShortCall): { start: string[]; join: string[] } {
  if (!step.body) return { start: [], join: [] };
  if (step.body.some((each) => descriptorOf(each).tests === 'call')) throw new NotShort();
  const kind = scene.helperKind(step);
  const inProcess = kind === 'process' || (kind === 'either' && !prefersThread(step, scene));
  const steps = [`usleep(${Math.ceil(delay * 1000)});`, ...scene.translate(step.body, true)];
  // An orphan's getppid() would name a stranger.
  const waiter = uses(steps.join('\n'), 'waiting_pid');
  if (inProcess)
    return {
      start: [
        `int status = 0${waiter ? ', waiting_pid = getpid()' : ''};`,
        ...block('if (must(fork()) == 0) ', [...steps, '_exit(0);']),
      ],
      join: ['if (wait(&status) > 0 && status != 0) return 2;'],
    };
  const name = scene.isLast(step) ? 'meanwhile' : `meanwhile_${step.number}`;
  const deaf = ['sigset_t all;', 'sigfillset(&all), pthread_sigmask(SIG_BLOCK, &all, NULL);'];
  const own = steps.map((line) => line.replace('(waiting_pid,', '(getpid(),'));
  scene.define(
    block(`static void *${name}(void *waiter) `, [...(scene.signals.length > 0 ? deaf : []), ...own, 'return waiter;']),
  );
  return {
    start: ['pthread_t helper, self = pthread_self();', `if (pthread_create(&helper, NULL, ${name}, &self)) return 2;`],
    join: ['pthread_join(helper, NULL);'],
  };
}

function premises({ step: { given }, scene }: ShortCall): string[] {
  if (!given) return [];
  const number = scene.number(given.unopened);
  const isOpen = `if (fcntl(${number}, F_GETFD) >= 0) return puts("set-up: ${number} is open"), 2;`;
  if (!given.table || scene.profile !== 'linux') return [isOpen];
  return [
    'FILE *proc = fopen("/proc/self/status", "r");',
    'int table = 1 << 30;',
    'for (char line[256]; proc && fgets(line, sizeof line, proc);) sscanf(line, "FDSize: %d", &table);',
    `if (${number} < table) return puts("set-up: ${number} is not past the descriptor table"), 2;`,
    'fclose(proc);',
  ];
}

/** The call, with the statements around it that `user`, the checks and the report, has a use for. */
function made(call: ShortCall, user: string, aspects: readonly Aspect[]): string[] {
  const { step, scene, given } = call;
  const { timeout } = given;
  const needs = (variable: string, ...lines: string[]): string[] => (uses(user, variable) ? lines : []);
  const { start, join } = helper(call);
  const clock = needs('slept', 'struct timespec start, end;', 'clock_gettime(CLOCK_MONOTONIC, &start);');
  const mayBeHandled = scene.steps.some((each) => each.number < step.number && descriptorOf(each).races === 'signal');
  const derived = given.derived.reduceRight<string[]>(
    (later, [variable, ...lines]) => (uses([user, ...later].join('\n'), variable) ? [...lines, ...later] : later),
    [],
  );
  return [
    ...premises(call),
    ...given.declarations,
    ...(mayBeHandled ? needs('handled', `${scene.signals.map((name) => `handled[${name}] = `).join('')}0;`) : []),
    ...needs('mask_changed', 'sigset_t before = {0}, after = {0};', 'sigprocmask(SIG_BLOCK, NULL, &before);'),
    // Only a clock that starts before the helper does gives a sure lower bound.
    ...(aspects.includes('blocks') ? [...clock, ...start] : [...start, ...clock]),
    ...needs('busy', 'clock_t used = clock();'),
    ...(aspects.includes('errno') ? ['errno = EDOM;'] : []),
    ...given.call(),
    ...needs('error', 'int error = errno;'),
    ...needs('busy', 'double busy = (clock() - used) * 1e3 / CLOCKS_PER_SEC;'),
    ...needs(
      'slept',
      'clock_gettime(CLOCK_MONOTONIC, &end);',
      'double slept = (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6;',
    ),
    ...needs(
      'mask_changed',
      'sigprocmask(SIG_BLOCK, NULL, &after);',
      'int mask_changed = memcmp(&before, &after, sizeof after) != 0;',
    ),
    ...needs('pending', 'sigset_t pending;', 'sigpending(&pending);'),
    ...needs('blocked', 'sigset_t blocked;', 'sigprocmask(SIG_BLOCK, NULL, &blocked);'),
    ...needs(
      'left',
      `double left = ${timeout?.seconds.now} * 1e3 + ${timeout?.fraction.now} / ${timeout?.perMillisecond};`,
    ),
    ...join,
    ...derived,
  ];
}

/** A call with no timeout must not leave the program hanging. Where the case needs SIGALRM, it has that risk. */
function alarmFor({ step, scene, given }: ShortCall): string[] {
  const isWatched = scene.focus.only?.some((aspect) => aspect === 'hang' || aspect === 'crash');
  const mayUseAlarm = scene.signals.includes('SIGALRM') || scene.longestTimer(step) > 0;
  if (given.asked !== Infinity || isWatched || mayUseAlarm) return [];
  return [`signal(SIGALRM, give_up), alarm(${Math.ceil(PATIENCE * scene.timeScale + scene.actedBy(step) / SECOND)});`];
}

function checked(call: ShortCall): string[] {
  const { step, scene, given } = call;
  const { focus } = scene;
  const outcomes = scene.outcomes(step).filter(({ crash }) => !crash);
  const terms = outcomes.map((outcome) => ({
    result: resultOfWait(step, outcome, given.counted),
    ...given.terms(outcome),
    ...effectTerms(call, outcome),
  }));
  const deciding = focus.deciding(step, terms);
  const checks = checksOn(call);
  const rules = (focus.only ?? []).flatMap((aspect) => {
    const { says = '', holds } = checks[aspect] ?? {};
    return holds && focus.wants(step, aspect) ? { aspect, says, holds } : [];
  });
  const aspects = [...deciding, ...rules.map(({ aspect }) => aspect)];
  const fits =
    outcomes.length > 0 ? anyOf(terms.map((own) => unique(deciding.flatMap((each) => own[each] ?? [])))) : '0';
  const parts = unique([fits, ...rules.map(({ holds }) => holds)]).filter((part) => part !== '1');
  const ok = parts.map((part) => (parts.length > 1 && part.includes('||') ? `(${part})` : part)).join(' && ');
  const expected = [...(deciding.length > 0 ? [expectedOf(outcomes, deciding)] : []), ...rules.map(({ says }) => says)];
  const wrong = unique(ok.match(/\bwrong_\w+/g) ?? []).map((name): Shown => [`%d wrong in ${name.slice(6)}`, name]);
  const printed = report(expected.join(', ') || 'a return', [
    uses(ok, 'error') || deciding.includes('result') ? SHOWN_RESULT : ['returns %d', 'n'],
    ...given.shown(aspects),
    ...wrong,
    ...shownEffects(call, aspects),
    ...Object.entries(MEASURES).flatMap(([name, format]): Shown[] => (uses(ok, name) ? [[format, name]] : [])),
    ...(aspects.includes('errno') ? [['errno %d', 'error'] as const] : []),
    ...(aspects.includes('memory') ? [['memory intact %d', given.rules.memory || '1'] as const] : []),
  ]);
  const once = [...alarmFor(call), ...made(call, `${ok}\n${printed}`, aspects), printed];
  const { samples = 1 } = step.args;
  if (samples === 1 || !ok) return [...once, `return ${ok ? `${ok} ? 0 : 1` : 0};`];
  const byBest = aspects.filter((aspect) => BY_BEST_SAMPLE.includes(aspect));
  if (byBest.length > 0 && byBest.length < aspects.length) throw new NotShort();
  const [test, otherwise] = byBest.length > 0 ? [`if (${ok}) return 0;`, 1] : [`if (!(${ok})) return 1;`, 0];
  return [...block(`for (int sample = 0; sample < ${samples}; sample++) `, [...once, test]), `return ${otherwise};`];
}

export function shortWait(step: Wait, scene: Scene): string[] {
  const { sleepers, sweep, cancellation, samples } = step.args;
  if (sleepers ?? sweep ?? cancellation) throw new NotShort();
  const given = shortArgumentsFor(step, scene);
  const room = ((given.asked ?? Infinity) - scene.actedBy(step) / MS) / 4;
  const delay = Math.round(Math.max(LEAST_DELAY * scene.timeScale, Math.min(HELPER_DELAY * scene.timeScale, room)));
  const call = { step, scene, given, delay: step.body ? delay : 0 };
  if (scene.isLast(step)) return checked(call);
  if (samples || scene.outcomes(step).some(({ crash }) => crash)) throw new NotShort();
  const lines = made(call, '', []);
  const isResultUsed = given.call().length > 1;
  const own = isResultUsed ? lines : lines.map((line) => line.replace(/^int n = /, ''));
  return step.body ? block('', own) : [`{ ${own.join(' ')} } /* an earlier call */`];
}
