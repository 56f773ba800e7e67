/** A case as a self-contained C program, fit for a bug report or a regression test. */
import type { Deed } from '../c/scene.js';
import { block, cString, lines, uses } from '../c/text.js';
import { allEntries, allSteps, type Case, coversPosix, isHeaderCase, type Step } from '../cases/model.js';
import { isCall } from '../cases/rules.js';
import { allowsExpiry, type AnyStep } from '../language/step.js';
import { SECOND } from '../language/values.js';
import { ENTRIES, type Entry, inGroup, type Profile, PROFILE_NAMES } from '../language/vocabulary.js';
import { hasTimeout, isWait, type Wait, type WaitArguments } from '../language/wait.js';
import { deadline } from '../plan/timing.js';
import { descriptorOf, factOf } from '../steps/index.js';
import { sum } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { byContext, declarationsOf, headerSource } from '../targets/headers.js';
import { aspectsNamed, Focus } from './focus.js';
import { comment, wrapped } from './layout.js';
import { helpersFor, includesFor } from './library.js';
import { underWatchdog } from './runtime.js';
import { Writer } from './scene.js';
import { observe } from './step.js';
import { unreportedCall, writeWait } from './wait.js';

export interface ReproOptions {
  /** The case's first entry by default. */
  entry?: Entry;
  /** Whose expectations the program checks. */
  profile?: Profile;
  /** End the program at this step, and leave out the other waits of its `readiness`. */
  step?: number;
  /** Check only these aspects, named as in a failure's left column, and with `step` only there. */
  only?: readonly string[];
  /** Allow for a system without pipes, threads or clock_gettime. Without `only`, the program always does. */
  portable?: boolean;
  /** Multiplies the program's delays and bounds, as it does a run's. */
  timeScale?: number;
}

/** The steps up to the one that holds step `number`. */
function upTo(subject: Case, number: number): Case {
  const at = subject.steps.findIndex((step) => allSteps([step]).some((each) => each.number === number));
  const last = subject.steps[at];
  if (!last) throw new InputError(`${subject.id} has no step ${number}`);
  // A handler's steps run only when a later step raises its signal.
  return descriptorOf(last).body === 'does' ? subject : { ...subject, steps: subject.steps.slice(0, at + 1) };
}

/** A later wait of a `readiness` may fail because of those before it. `keepsHistory` leaves in the first and the last. */
function withoutSiblings(subject: Case, { keepsHistory }: { keepsHistory: boolean }): Case {
  const last = subject.steps.at(-1);
  const isSibling = (step: Step): boolean => step !== last && isCall(step) && !step.body && step.line === last?.line;
  const siblings = subject.steps.filter((step) => isSibling(step) && last?.op === 'wait');
  const dropped = keepsHistory ? siblings.slice(1, -1) : siblings;
  return { ...subject, steps: subject.steps.filter((step) => !dropped.includes(step)) };
}

function headerProgram(subject: Case): string {
  const [first = [], ...others] = byContext(declarationsOf(subject));
  if (others.length > 0)
    throw new InputError(`${subject.id} asks about several headers or feature test macros, which one program cannot`);
  return [
    ...comment(`${subject.title}. If not, this fails to compile. (selectcheck case ${subject.id})`),
    headerSource(first),
    '#include <stdio.h>',
    '',
    ...block('int main(void)', `puts(${cString(`expected: ${subject.title}\nobserved: so it does`)});`, 'return 0;'),
    '',
  ].join('\n');
}

class ProgramWriter extends Writer {
  observe(step: AnyStep, deed: Deed): string[] {
    return observe(step, deed, this);
  }

  wait(step: Wait): string[] {
    return writeWait(step, this);
  }

  unreportedCall(args: WaitArguments): string[] {
    return unreportedCall(args, this);
  }
}

function scratchFolder(scene: Writer): string[] {
  const removals = [...scene.files].map((name) => `unlink(${cString(name)});`);
  const statements = lines([...scene.parts.cleanUp], removals, removals.length > 0 && 'rmdir(folder);');
  if (statements.length === 0) return [];
  scene.define(block('static void clean_up(void)', statements));
  return lines(removals.length > 0 && 'enter_scratch_folder();', 'atexit(clean_up);');
}

/** Whether a call that is at fault could sleep for ever, or in a whole program crash on memory that the case placed. */
function mayHang(scene: Writer): boolean {
  return scene.steps.filter(isWait).some((step) => {
    if (!scene.isWhole) return !hasTimeout(step.args);
    return step.args.timeout !== 0 || step.args.memory !== undefined || scene.outcomes(step).some(allowsExpiry);
  });
}

/** `main`, with the least that will watch over the statements: nothing, an alarm, or a parent process. */
function mainOf(statements: readonly string[], scene: Writer): string[] {
  const { subject, steps, focus, isPortable, isWhole } = scene;
  const delays = sum(
    steps.filter(isWait).map(({ body, args }) => (body ? scene.helperDelay * (args.samples ?? 1) : 0)),
  );
  const seconds = Math.ceil(deadline(subject, scene.pace) / SECOND + delays / 1000) + 1;
  const code = [...scene.definitions, ...statements].join('\n');
  const [retries, mayCrash] = [uses(code, 'or_again(_if)?'), uses(code, 'may_crash')];
  const needsAlarm = steps.some(
    (step) => descriptorOf(step).races === 'timer' || factOf(step, 'needs')?.includes('timers'),
  );
  const text = JSON.stringify(subject.steps);
  const hasAlarmFree =
    !needsAlarm && !['"SIGALRM"', '"all"', '"altered"', '"SIGSTOP"'].some((sign) => text.includes(sign));
  const isAsked = focus.only?.some((aspect) => aspect === 'crash' || aspect === 'hang');
  if (retries || mayCrash || isAsked || (mayHang(scene) && !hasAlarmFree)) {
    const retriesHang = steps.some(
      (step) => descriptorOf(step).races === 'timer' || (step.body ?? []).some((each) => descriptorOf(each).races),
    );
    return [
      ...block('static int test(void)', statements),
      '',
      ...underWatchdog({ seconds, retries, retriesHang, mayCrash, isPortable }),
    ];
  }
  if (!mayHang(scene)) return block('int main(void)', statements);
  const signals = isWhole ? ['SIGALRM', 'SIGSEGV', 'SIGABRT'] : ['SIGALRM'];
  const alarm = [...signals.map((name) => `signal(${name}, give_up);`), `alarm(${seconds});`];
  return block('int main(void)', isPortable ? ['#ifndef __wasi__', ...alarm, '#endif'] : alarm, statements);
}

function write(scene: Writer): string {
  const { subject, parts, isPortable } = scene;
  const steps = scene.translate(subject.steps);
  // Unbuffered, so that nothing is lost in a crash or doubled by a fork. klibc's output always is.
  const unbuffer = 'setvbuf(stdout, NULL, _IONBF, 0);';
  const start = lines(isPortable ? ['#ifndef __KLIBC__', unbuffer, '#endif'] : unbuffer, scratchFolder(scene), [
    ...parts.start,
  ]);
  const main = mainOf(
    [...start, ...steps, ...parts.end, ...lines(scene.isWhole && 'printf("every check: ok\\n");'), 'return 0;'],
    scene,
  );
  const functions = [...scene.definitions, main.join('\n')];
  const descriptors = ['ends', ...subject.names.map((name) => scene.fd(name))].filter((name) =>
    uses(functions.join('\n'), name),
  );
  const variables = descriptors.map((name) => (name === 'ends' ? 'ends[2]' : name));
  const declarations = lines(variables.length > 0 && `static int ${variables.join(', ')};`, [...parts.declarations]);
  const code = lines(declarations.join('\n'), functions).join('\n\n');
  const helpers = helpersFor(code, isPortable);
  const takesStdout = scene.steps.some((step) => {
    const { from, to } = factOf(step, 'places') ?? {};
    return Number(from) <= 1 && to !== 0;
  });
  const includes = includesFor(code, helpers, isPortable);
  const threads = [...includes, ...helpers].some((each) => each.includes('<pthread.h>')) ? ' Needs -pthread.' : '';
  const standard = scene.profile === 'linux' ? 'if so' : `if all is as ${PROFILE_NAMES[scene.profile]} has it`;
  const top = lines(
    comment(
      `${subject.title}. Exits 0 ${standard}, 1 if not, 2 if the set-up fails.${threads} (selectcheck case ${subject.id})`,
    ),
    [...parts.beforeHeaders],
    '#define _GNU_SOURCE',
    includes,
    takesStdout && [
      '#undef printf',
      '#define printf(...) fprintf(stderr, __VA_ARGS__) /* The test takes descriptor 1. */',
    ],
  );
  const body = [...helpers, code]
    .join('\n\n')
    .split('\n')
    .flatMap((line) => wrapped(line));
  return `${[...top, '', ...body].join('\n')}\n`;
}

export function reproducer(whole: Case, options: ReproOptions = {}): string {
  const {
    entry = allEntries(whole)[0] ?? ENTRIES[0],
    profile = 'linux',
    step,
    only,
    portable,
    timeScale = 1,
  } = options;
  if (!allEntries(whole).includes(entry))
    throw new InputError(`${whole.id} does not run on ${entry}; its entries are ${allEntries(whole).join(', ')}`);
  if (profile === 'posix' && !(coversPosix(whole, entry) && inGroup('libc', entry)))
    throw new InputError(`POSIX leaves ${whole.id} on ${entry} unspecified`);
  if (!(timeScale >= 0.01 && timeScale <= 1000)) throw new InputError('timeScale must be a number from 0.01 to 1000');
  const aspects = only && aspectsNamed(only);
  const focus = new Focus(aspects, step);
  const where = step === undefined ? whole.id : `step ${step} of ${whole.id}`;
  if (isHeaderCase(whole)) {
    const steps = aspects && step !== undefined ? upTo(whole, step).steps.slice(-1) : whole.steps;
    for (const each of steps) focus.wants(each, 'header');
    focus.requireAllChecked(where);
    return headerProgram({ ...whole, steps });
  }
  const choices = { entry, profile, timeScale, isPortable: Boolean(portable) || !aspects };
  const subject = step === undefined ? whole : withoutSiblings(upTo(whole, step), { keepsHistory: Boolean(aspects) });
  const program = write(new ProgramWriter(subject, focus, choices));
  focus.requireAllChecked(where);
  if (!aspects || step !== undefined) return program;
  // Only writing the program tells which steps check what. Those after the last of them can go.
  const last = Math.max(...[...focus.checked].map(({ number }) => number));
  const hasHandlers = allSteps(whole.steps).some((each) => each.op === 'handle' && each.body);
  return hasHandlers ? program : write(new ProgramWriter(upTo(whole, last), focus, choices));
}
