/** A case as a short, self-contained C program, fit for a bug report. */
import { allSteps, type Case, coversPosix, isHeaderCase, type Step } from '../cases/model.js';
import { SECOND } from '../cases/values.js';
import { type Entry, inGroup, type Profile, PROFILE_NAMES } from '../cases/vocabulary.js';
import { deadline } from '../plan/timing.js';
import { unique } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { byContext, declarationsOf, headerSource } from '../targets/headers.js';
import { block, commentText, cString } from './c-text.js';
import { preludeFor, uses, SET_UP_FAILED } from './library.js';
import { PACE, Scene } from './scene.js';
import { translateSetUp } from './set-up.js';
import { translateWait } from './wait.js';
import { translateWatched } from './watched.js';

export interface ReproOptions {
  /** The case's first entry by default. */
  entry?: Entry;
  /** Whose expectations the program checks. */
  profile?: Profile;
  /** End the program at this step, and leave out the other waits of its `readiness`. */
  step?: number;
}

const LARGEST_PAGE = 65536;

const FORTIFY = `#if defined(__GNUC__) && !defined(__clang__) && !defined(__OPTIMIZE__)
#pragma GCC optimize("O1") /* Fortification needs the optimiser. */
#endif
#ifndef _FORTIFY_SOURCE
#define _FORTIFY_SOURCE 2
#endif`;

function translate(steps: readonly Step[], scene: Scene, inHelper: boolean): string[] {
  return steps.flatMap((step) =>
    step.op === 'wait'
      ? translateWait(step, scene)
      : (translateSetUp(step, scene, inHelper) ?? translateWatched(step, scene)),
  );
}

function upTo(subject: Case, number: number): Case {
  const at = subject.steps.findIndex((step) => allSteps([step]).some((each) => each.number === number));
  const last = subject.steps[at];
  if (!last) throw new InputError(`${subject.id} has no step ${number}`);
  const isSibling = (step: Step): boolean => step.op === 'wait' && !step.body && step.line === last.line;
  // A handler's steps run only when a later step raises its signal.
  return last.op === 'handle'
    ? subject
    : { ...subject, steps: [...subject.steps.slice(0, at).filter((step) => !isSibling(step)), last] };
}

/** The scenario runs in a child, so that a crash or a hang is reported too. */
function mainFunction(scene: Scene, scenario: string): string[] {
  const steps = allSteps(scene.subject.steps);
  const crashes = unique(steps.flatMap((step) => scene.outcomes(step).flatMap(({ crash }) => crash ?? [])));
  const makesFiles = steps.some(
    (step) => (step.op === 'open' && !step.args.path) || (step.op === 'socket' && step.args.kind.startsWith('unix')),
  );
  const patience = Math.ceil((deadline(scene.subject, PACE) / SECOND + 3) * 100);
  return block('int main(void) ', [
    ...(makesFiles ? ['char folder[] = "/tmp/repro-XXXXXX";', 'must(mkdtemp(folder) ? chdir(folder) : -1);'] : []),
    'int status = 0, patience = ' + String(patience) + ';',
    'setbuf(stdout, NULL);',
    ...(steps.some(({ op }) => op === 'count-descriptors') ? ['for (int fd = 3; fd < 256; fd++) close(fd);'] : []),
    ...(/write\(|send|exhaust/.test(scenario) || uses(scenario, 'altered') ? ['signal(SIGPIPE, SIG_IGN);'] : []),
    '/* In a child, so that a crash or a hang is reported too; here, if there is no fork. */',
    'pid_t child = fork();',
    'if (child <= 0) exit(scenario());',
    'while (waitpid(child, &status, WNOHANG) == 0) {',
    '  if (--patience == 0) kill(child, SIGKILL);',
    '  usleep(10000);',
    '}',
    ...(makesFiles
      ? [
          'DIR *listing = opendir(".");',
          'for (struct dirent *entry; (entry = readdir(listing));) unlink(entry->d_name);',
          'rmdir(folder);',
        ]
      : []),
    `if (WIFEXITED(status) && WEXITSTATUS(status) <= ${SET_UP_FAILED}) return WEXITSTATUS(status);`,
    'if (WIFEXITED(status)) return printf("observed: exit with status %d\\n", WEXITSTATUS(status)), 1;',
    'printf(patience > 0 ? "observed: killed by signal %d\\n" : "observed: no return (ended by signal %d)\\n", WTERMSIG(status));',
    `return ${crashes.length > 0 ? `patience <= 0 || !(${crashes.map((name) => `WTERMSIG(status) == ${name}`).join(' || ')})` : 1};`,
  ]);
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

export function reproducer(
  whole: Case,
  { entry = whole.entries[0] ?? 'select', profile = 'linux', step }: ReproOptions = {},
): string {
  if (!whole.entries.includes(entry))
    throw new InputError(`${whole.id} does not run on ${entry}; its entries are ${whole.entries.join(', ')}`);
  if (profile === 'posix' && !(coversPosix(whole) && inGroup('libc', entry)))
    throw new InputError(`POSIX leaves ${whole.id} on ${entry} unspecified`);
  if (isHeaderCase(whole)) return headerProgram(whole);
  const subject = step === undefined ? whole : upTo(whole, step);
  const steps = allSteps(subject.steps);
  const scene = new Scene(subject, entry, profile, translate);
  const statements = translate(subject.steps, scene, false);
  const written = [...scene.definitions, ...statements].join('\n');
  const needsPid = uses(written, 'scenario_pid');
  const descriptors = subject.names.map((name) => scene.fd(name)).filter((fd) => uses(written, fd));
  const scenario = [
    ...(descriptors.length > 0 ? [`static int ${descriptors.join(', ')};`] : []),
    ...(needsPid ? ['static pid_t scenario_pid;'] : []),
    ...scene.definitions,
    block('static int scenario(void) ', [
      ...(needsPid ? ['scenario_pid = getpid();'] : []),
      ...statements,
      'return failed;',
    ]).join('\n'),
  ].join('\n\n');
  const code = `${scenario}\n\n${mainFunction(scene, scenario).join('\n')}\n`;
  const sizes = steps.map(({ args }) =>
    'size' in args && 'fd' in args && typeof args.size === 'number' ? args.size : 0,
  );
  const prelude = preludeFor(code, { OUT: scene.out, BUFFER_BYTES: String(Math.max(LARGEST_PAGE, ...sizes)) });
  const usage = [
    `cc ${prelude.includes('pthread') ? '-pthread ' : ''}repro.c -o repro && ./repro`,
    `Exits 0 if all is as ${PROFILE_NAMES[profile]} has it, 1 if not, and 2 if the set-up fails.`,
  ];
  const fortified = steps.some(({ args }) => 'fortified' in args && args.fortified);
  return [
    heading(subject, usage),
    ...(fortified ? [FORTIFY] : []),
    '#define _GNU_SOURCE',
    '#define _XOPEN_SOURCE 700',
    prelude,
    '',
    code,
  ].join('\n');
}
