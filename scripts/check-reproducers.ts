/**
 * Builds two reproducers of every case, with every warning an error: the whole one, and one of a single check.
 * Each must exit 0 here, unless the suite skips its case. The entries and the checks take turns.
 *
 * --times N runs each program that often, and --turn N starts the turns elsewhere. --quick takes only the programs
 * that have a kind of line which no earlier one had, and --every N only every N-th case.
 * With --zig TARGET, those that need nothing of Linux are compiled
 * for that target by zig 0.15, and not run. Further arguments are filters.
 */
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import picomatch from 'picomatch';
import { withoutText } from '../harness/c/text.js';
import { allEntries, allSteps, isHeaderCase } from '../harness/cases/model.js';
import { isObserved } from '../harness/cases/rules.js';
import { ASPECTS } from '../harness/checks/index.js';
import { type Case, type Entry, InputError, load, reproducer, type ReproOptions, run } from '../harness/index.js';
import { capabilitiesNeeded } from '../harness/plan/needs.js';

const { values: options, positionals: filters } = parseArgs({
  options: {
    times: { type: 'string' },
    turn: { type: 'string' },
    quick: { type: 'boolean' },
    every: { type: 'string' },
    zig: { type: 'string' },
  },
  allowPositionals: true,
});
const [compiler, flags] = options.zig ? ['zig', ['cc', '-c', '-target', options.zig]] : ['cc', []];
/** Most programs mostly sleep. */
const LANES = options.zig ? 2 : 6;

const PORTABLE_ENTRIES = ['select', 'pselect', 'poll'];
const LINUX_CAPABILITIES = /^(linux|proc|exec|epoll|eventfd|timerfd|signalfd|inotify|memfd|pidfd)$/;
/** What a case can ask for by name, and macOS or FreeBSD has no name for. */
const LINUX_NAMES =
  /SIGRT|"signal":"\w+","value"|by-pthread_kill|in-installing-thread|pidfd_getfd|"mode":"path"|_CORK|_RECVERR|_DEFER_ACCEPT|_NOTSENT|SO_SELECT_ERR|SO_TIMESTAMPING/;

function entriesOf(subject: Case): Entry[] {
  // Only a 32-bit system has the others.
  const entries = allEntries(subject).filter((entry) => !/time64|newselect/.test(entry));
  if (!options.zig) return entries;
  const needsLinux = capabilitiesNeeded(subject).some((name) => LINUX_CAPABILITIES.test(name));
  const isPortable = !needsLinux && !isHeaderCase(subject) && !LINUX_NAMES.test(JSON.stringify(subject.steps));
  return isPortable ? entries.filter((entry) => PORTABLE_ENTRIES.includes(entry)) : [];
}

interface Program {
  subject: Case;
  choices: ReproOptions & { entry: Entry };
  source: string;
}

function programOf(subject: Case, choices: Program['choices']): Program[] {
  try {
    return [{ subject, choices, source: reproducer(subject, choices) }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function programsOf(subject: Case, turn: number): Program[] {
  const [entries, steps] = [entriesOf(subject), allSteps(subject.steps).filter(isObserved)];
  const [entry, step] = [entries[turn % entries.length], steps[turn % steps.length]?.number];
  if (!entry) return [];
  const focused = ASPECTS.flatMap((aspect) => programOf(subject, { entry, step, only: [aspect] }));
  return [...programOf(subject, { entry }), ...focused.slice((turn * 7) % focused.length).slice(0, 1)];
}

const kindsOfLine = new Set<string>();

function isNovel({ source }: Program): boolean {
  const { size } = kindsOfLine;
  const includes = source.match(/^#include.*/gm)?.join() ?? '';
  const statements = withoutText(source)
    .replace(/\w+_fd|\d+|\bSIG\w+/g, '')
    .split(/[;,]|&&|\|\|/);
  for (const line of [...(options.zig ? [includes] : []), ...statements]) kindsOfLine.add(line.replace(/\s/g, ''));
  return kindsOfLine.size > size;
}

function execute(command: string, args: string[]): Promise<{ status: unknown; output: string }> {
  return new Promise((resolve) =>
    execFile(command, args, { timeout: 120_000, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, output: stdout + stderr }),
    ),
  );
}

async function isSkipped({ subject, choices: { entry } }: Program): Promise<boolean> {
  const { runs } = await run([subject], { entries: [entry], thorough: true });
  return runs[0]?.results[0]?.linux.verdict === 'skip';
}

async function problemWith(program: Program, path: string): Promise<string | undefined> {
  writeFileSync(`${path}.c`, program.source);
  const strict = ['-Wall', '-Wextra', '-Werror', '-pipe', '-pthread'];
  const built = await execute(compiler, [...flags, ...strict, `${path}.c`, '-o', path]);
  if (built.status === 'ENOENT') throw new Error(`${compiler} is not on the PATH`);
  if (built.status !== 0) return `does not compile: ${built.output.match(/error.*/)?.[0]}`;
  for (let left = options.zig ? 0 : Number(options.times ?? 1); left > 0; left--) {
    const { status, output } = await execute(path, []);
    if (status === 0) continue;
    return (await isSkipped(program))
      ? undefined
      : `exits ${String(status)}: ${output.trim().split('\n').slice(-3).join(' | ')}`;
  }
  return undefined;
}

const isChosen = picomatch(filters.length > 0 ? filters : '*');
const queue = [...(await load()).entries()].filter(
  ([at, { id }]) => isChosen(id) && at % Number(options.every ?? 1) === 0,
);
const folder = mkdtempSync(join(tmpdir(), 'selectcheck-reproducers-'));
let [programs, wrong] = [0, 0];

async function work(path: string): Promise<void> {
  for (let next = queue.shift(); next; next = queue.shift())
    for (const program of programsOf(next[1], next[0] + Number(options.turn ?? 0))) {
      if (options.quick && !isNovel(program)) continue;
      const problem = await problemWith(program, path);
      const { entry, step, only } = program.choices;
      const focus = only ? ` --step ${step} --only ${only.join()}` : '';
      programs++;
      if (!problem) continue;
      wrong++;
      console.log(`${program.subject.id} --entry ${entry}${focus} ${problem}`);
    }
}

await Promise.all(Array.from({ length: LANES }, (_, lane) => work(join(folder, `repro-${lane}`))));
rmSync(folder, { recursive: true });
console.log(`${programs - wrong} of ${programs} reproducers ${options.zig ? 'compile' : 'pass'}`);
process.exitCode = wrong === 0 && programs > 0 ? 0 : 1;
