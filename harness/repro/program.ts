/** A case as a short, self-contained C program, fit for a bug report. */
import { allEntries, allSteps, type AnyStep, type Case, coversPosix, isHeaderCase, type Step } from '../cases/model.js';
import { isCall } from '../cases/rules.js';
import { SECOND } from '../cases/values.js';
import { ENTRIES, type Entry, inGroup, type Profile, PROFILE_NAMES } from '../cases/vocabulary.js';
import { deadline } from '../plan/timing.js';
import { descriptorOf } from '../steps/index.js';
import { InputError } from '../support/errors.js';
import { byContext, declarationsOf, headerSource } from '../targets/headers.js';
import { block, commentText, cString, uses } from './c-text.js';
import { aspectsNamed, Focus } from './focus.js';
import { preludeFor } from './library.js';
import { mainFunctions } from './runtime.js';
import { Scene } from './scene.js';
import { shortProgram } from './short-program.js';
import { MOST_LINES } from './short-text.js';

export interface ReproOptions {
  /** The case's first entry by default. */
  entry?: Entry;
  /** Whose expectations the program checks. */
  profile?: Profile;
  /** End the program at this step, and leave out the other waits of its `readiness`. */
  step?: number;
  /** Check only these aspects, named as in a failure's left column, and with `step` only there. */
  only?: readonly string[];
  /** Multiplies the program's delays and bounds, as it does a run's. */
  timeScale?: number;
}

/** A later wait of a `readiness` may fail because of those before it. `keepsHistory` leaves in the first and the last. */
function upTo(subject: Case, number: number, keepsHistory = false): Case {
  const at = subject.steps.findIndex((step) => allSteps([step]).some((each) => each.number === number));
  const last = subject.steps[at];
  if (!last) throw new InputError(`${subject.id} has no step ${number}`);
  const isSibling = (step: Step): boolean => isCall(step) && !step.body && step.line === last.line;
  const earlier = keepsHistory ? subject.steps.slice(0, at).filter(isSibling) : [];
  const kept = [earlier[0], earlier.at(-1)];
  // A handler's steps run only when a later step raises its signal.
  return descriptorOf(last).body === 'does'
    ? subject
    : {
        ...subject,
        steps: [...subject.steps.slice(0, at).filter((step) => kept.includes(step) || !isSibling(step)), last],
      };
}

function heading(subject: Case, lines: readonly string[]): string {
  return [
    `/* ${commentText(subject.title)}`,
    ...[`(selectcheck case ${subject.id})`, '', ...lines].map((line) => ` * ${commentText(line)}`.trimEnd()),
    ' */',
  ].join('\n');
}

function headerProgram(subject: Case): string {
  const [first = [], ...others] = byContext(declarationsOf(subject));
  if (others.length > 0)
    throw new InputError(`${subject.id} asks about several headers or feature test macros, which one program cannot`);
  const main = block('int main(void) ', [
    `puts(${cString(`expected: ${subject.title}\nobserved: so it does: ok`)});`,
    'return 0;',
  ]);
  return [
    heading(subject, ['The fault shows as an error from: cc repro.c']),
    headerSource(first),
    '#include <stdio.h>',
    '',
    ...main,
    '',
  ].join('\n');
}

function fullProgram(subject: Case, scene: Scene): string {
  const statements = scene.translate(subject.steps);
  const written = [...scene.definitions, ...statements].join('\n');
  const descriptors = subject.names.map((name) => scene.fd(name)).filter((fd) => uses(written, fd));
  const declarations = [
    ...(descriptors.length > 0 ? [`static int ${descriptors.join(', ')};`] : []),
    ...scene.declarations,
  ];
  const scenario = [
    ...(declarations.length > 0 ? [declarations.join('\n')] : []),
    ...scene.definitions,
    block('static int scenario(void) ', [
      ...scene.firstStatements,
      ...statements,
      ...scene.lastStatements,
      'return failed;',
    ]).join('\n'),
  ].join('\n\n');
  const patience = Math.ceil(((deadline(subject, scene.pace) + scene.allHelperDelays) / SECOND + 1) * 100);
  const main = mainFunctions(patience, { makesFiles: scene.makesFiles, mayCrash: uses(written, 'may_crash') });
  const code = `${scenario}\n\n${main}\n`;
  const prelude = preludeFor(code, scene.constants);
  const usage = [
    `cc ${prelude.includes('pthread') ? '-pthread ' : ''}repro.c -o repro && ./repro`,
    `Exits 0 if all is as ${PROFILE_NAMES[scene.profile]} has it, 1 if not, and 2 if the set-up fails.`,
    ...(scene.focus.only ? [`It checks only: ${scene.focus.only.join(', ')}.`] : []),
  ];
  return [
    heading(subject, usage),
    ...scene.beforeHeaders,
    '#define _GNU_SOURCE',
    '#define _XOPEN_SOURCE 700',
    prelude,
    '',
    code,
  ].join('\n');
}

/** The one step that makes the chosen checks. An epoll-ctl that merely has to succeed is set-up beside it. */
function soleChecker({ checked }: Focus): AnyStep | undefined {
  const all = [...checked.keys()];
  const [sole, ...others] = all.length > 1 ? all.filter((step) => step.expect ?? isCall(step)) : all;
  return others.length === 0 && all.every(({ number }) => number <= (sole?.number ?? 0)) ? sole : undefined;
}

export function reproducer(
  whole: Case,
  { entry = allEntries(whole)[0] ?? ENTRIES[0], profile = 'linux', step, only, timeScale = 1 }: ReproOptions = {},
): string {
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
  const subject = step === undefined ? whole : upTo(whole, step, Boolean(aspects));
  const sceneOf = ({ steps, names }: Case, own: Focus, last?: AnyStep): Scene =>
    new Scene(steps, names, entry, profile, timeScale, own, last);
  // Writing the full program tells which steps check what.
  const full = fullProgram(subject, sceneOf(subject, focus));
  focus.requireAllChecked(where);
  const last = soleChecker(focus);
  if (!last) return full;
  // The earlier waits of a `readiness` stay only where there is room for them.
  const shorts = [subject, ...(step === undefined ? [] : [upTo(whole, step)])].map((each) =>
    shortProgram(each, last, sceneOf(each, new Focus(aspects, last.number), last)),
  );
  return shorts.find((short) => short && short.trimEnd().split('\n').length <= MOST_LINES) ?? shorts[0] ?? full;
}
