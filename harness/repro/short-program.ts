/** The short form of a reproducer: one plain main() that sets up, makes one checked call, and reports. */
import type { AnyStep, Case } from '../cases/model.js';
import { SECOND } from '../cases/values.js';
import { deadline } from '../plan/timing.js';
import { descriptorOf } from '../steps/index.js';
import { block, commentText, cString, uses } from './c-text.js';
import { shortPreludeFor } from './library.js';
import { SET_UP_FAILED } from './runtime.js';
import type { Scene } from './scene.js';
import { fitted, NotShort, report, WIDTH, wrapped } from './short-text.js';

/** A step whose C mentions one of these needs the full program around it. */
const FULL_RUNTIME = ['failed', 'check', 'or_again'];

/** A crash or a hang cannot report itself, so a parent does. */
function watchdog(subject: Case, checked: AnyStep, scene: Scene): string[] {
  const allowed = scene.outcomes(checked).flatMap(({ crash }) => (crash ? `WTERMSIG(ending) == ${crash}` : []));
  const isAsked = [scene.focus.wants(checked, 'crash'), scene.focus.wants(checked, 'hang')].includes(true);
  if (!isAsked && allowed.length === 0) return [];
  const seconds = Math.ceil((deadline(subject, scene.pace) + scene.allHelperDelays) / SECOND) + 1;
  return [
    'int ending = 0, child = must(fork()); /* The parent looks out for a crash or a hang. */',
    ...block('if (child > 0) ', [
      `for (int left = ${seconds * 100}; waitpid(child, &ending, WNOHANG) == 0; usleep(10000))`,
      '  if (--left == 0) kill(child, SIGKILL);',
      ...allowed.map((crash) => `if (${crash}) return puts("observed: a crash, as is allowed"), 0;`),
      `if (WIFEXITED(ending) && WEXITSTATUS(ending) <= ${SET_UP_FAILED}) return WEXITSTATUS(ending);`,
      `return ${report('a return', [['none, wait status %#x', 'ending']]).replace(/;$/, ', 1;')}`,
    ]),
  ];
}

function heading({ id, title }: Case, usesThreads: boolean): string[] {
  const usage = `Exits 0 if so, 1 if not, 2 if the set-up fails.${usesThreads ? ' Needs -pthread.' : ''}`;
  const text = commentText(`${title}. ${usage} (selectcheck case ${id})`);
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 7}}(?= |$)|\\S+`, 'g')) ?? [];
  const inComment = lines.map((line, at) => `${at === 0 ? '/*' : ' *'} ${commentText(line)}`);
  return `${inComment.join('\n')} */`.split('\n');
}

/** The scratch folder goes just before the report, which is the last thing that the program does. */
function inScratchFolder(statements: string[], files: readonly string[]): string[] {
  const at = statements.findLastIndex((line) => line.startsWith('printf("expected'));
  if (at < 0) throw new NotShort();
  return [
    'char folder[] = "/tmp/repro-XXXXXX";',
    'must(mkdtemp(folder) ? chdir(folder) : -1);',
    ...statements.toSpliced(
      at,
      0,
      `${[...files.map((name) => `unlink(${cString(name)})`), 'rmdir(folder)'].join(', ')};`,
    ),
  ];
}

function write(subject: Case, checked: AnyStep, scene: Scene): string {
  const at = subject.steps.findIndex((step) => step === checked);
  // A case that takes descriptor 1 for itself leaves printf nowhere to go.
  if (at < 0 || scene.out !== 'stdout') throw new NotShort();
  const setUp = scene.translate(subject.steps.slice(0, at).filter((step) => !descriptorOf(step).onlyLooks));
  const steps = [...setUp, ...scene.translate([checked])];
  const statements = [
    ...watchdog(subject, checked, scene),
    ...scene.firstStatements,
    ...(scene.files.size > 0 ? inScratchFolder(steps, [...scene.files]) : steps),
  ];
  const written = [...scene.definitions, ...statements].join('\n');
  const variables = [
    ...(uses(written, 'ends') ? ['ends[2]'] : []),
    ...subject.names.map((name) => scene.fd(name)).filter((fd) => uses(written, fd)),
  ];
  const code = [
    ...(variables.length > 0 ? [`static int ${variables.join(', ')};`] : []),
    ...scene.declarations,
    ...scene.definitions,
  ];
  const main = block('int main(void) ', statements);
  const { includes, helpers } = shortPreludeFor([...code, ...main].join('\n'), scene.constants);
  const before = [...helpers, ...code];
  const all = [...before, ...main].join('\n');
  if (FULL_RUNTIME.some((name) => uses(all, name)) || scene.lastStatements.size > 0) throw new NotShort();
  const body = [...includes, ...(before.length > 0 ? ['', ...before] : []), '', ...main];
  const lines = [
    ...heading(subject, includes.join().includes('pthread')),
    ...scene.beforeHeaders,
    '#define _GNU_SOURCE',
    ...body.flatMap((part) => part.split('\n')).flatMap((line) => wrapped(line)),
  ];
  return `${fitted(lines).join('\n')}\n`;
}

/** Nothing, if a step or one of the `checked` step's aspects has no short form. */
export function shortProgram(subject: Case, checked: AnyStep, scene: Scene): string | undefined {
  try {
    const program = write(subject, checked, scene);
    return scene.focus.only?.every((aspect) => scene.focus.offered.has(aspect)) ? program : undefined;
  } catch (error) {
    if (error instanceof NotShort) return undefined;
    throw error;
  }
}
