import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram } from '../dist/harness/targets/tools.js';
import { BaselineFile } from '../dist/harness/baseline/file.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const BIN = join(ROOT, 'bin/selectcheck.js');
export const EXAMPLES = join(ROOT, 'test/fixtures/examples.yaml');

/** A folder outside the checkout, holding `files`, that goes when the test ends. */
export function scratch(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sc-test-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  // A teardown on the root test would end it at the next top-level await.
  if (t.parent) t.teardown(remove);
  else process.on('exit', remove);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    if (name.endsWith('.sh')) chmodSync(join(folder, name), 0o755);
  }
  return folder;
}

/** The promise also carries the child, for tests that signal it. */
export function execute(command, args, { env, input, ...options } = {}) {
  // Through env, a program that is missing gives an exit status and not an exception.
  const child = spawn('/usr/bin/env', [command, ...args], { ...options, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => {}).end(input);
  const ended = new Promise((done) => child.on('close', (status, signal) => done({ ...output, status, signal })));
  return Object.assign(ended, { child, output });
}

export function selectcheck(args, options) {
  return execute(process.execPath, [BIN, ...args], options);
}

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

/** What a baseline's text lists, a case and an entry at a time. */
export function knownFailures(text) {
  return [...new BaselineFile(text, 'known.yaml').items.values()].map(({ cause, observed, ...item }) => {
    const { target, profile, reason, link } = cause;
    return { ...item, observed: observed.length > 1 ? observed : observed[0], target, profile, reason, link };
  });
}

/** Runs a command that writes reports, and returns them too. */
export async function reporting(t, args, options) {
  const out = join(scratch(t), 'out');
  const finished = await selectcheck([...args, '--out', out], options);
  let file;
  try {
    file = readJson(out, 'results.json');
  } catch {
    // A run that was refused writes nothing.
  }
  return { ...finished, out, file, results: file?.runs.flatMap((run) => run.results) ?? [] };
}

export function verdicts(results) {
  return results.map((result) => `${result.case} ${result.entry} ${result.linux.verdict} ${result.posix.verdict}`);
}

export function withVerdict(results, verdict, profile = 'linux') {
  return results.filter((result) => result[profile].verdict === verdict);
}

/** Test options that skip, saying why, where a program is missing. CI has them all, so there nothing is skipped. */
export function needs(...programs) {
  const missing = programs.filter((program) => !findProgram(program));
  return { skip: missing.length > 0 && !process.env.SELECTCHECK_TEST_ALL && `needs ${missing.join(' and ')}` };
}

/** The options that run the probe with `select` replaced. `body` may call `real(...)` with the usual arguments. */
export function faultySelect(t, body) {
  const source = `#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/select.h>
#include <unistd.h>
#define REAL real(nfds, r, w, e, t)
/* For faults that take the whole program down. An orphan's getppid() would name a stranger. */
static pid_t launched;
__attribute__((constructor)) static void note_launched(void) { launched = getpid(); }
int select(int nfds, fd_set *r, fd_set *w, fd_set *e, struct timeval *t) {
  int (*real)(int, fd_set *, fd_set *, fd_set *, struct timeval *) = dlsym(RTLD_NEXT, "select");
  ${body}
}`;
  const folder = scratch(t, { 'fault.c': source });
  execFileSync('cc', ['-shared', '-fPIC', 'fault.c', '-o', 'fault.so', '-ldl'], { cwd: folder });
  return ['--exec', `env LD_PRELOAD=${folder}/fault.so`];
}

export async function eventually(condition, seconds = 60) {
  for (let tries = 0; tries < seconds * 20; tries++) {
    if (await condition()) return true;
    await new Promise((done) => setTimeout(done, 50));
  }
  return false;
}

export const SEEDED = { seed: 20261220, numRuns: 300 };

/** A target whose probe runs with `source` preloaded. `REAL(name)` is the libc's own function. */
export function preloaded(t, source, { cc = [], env = {} } = {}) {
  const headers = ['dlfcn', 'errno', 'fcntl', 'poll', 'pthread', 'signal', 'stdarg', 'stdlib', 'time', 'unistd'];
  const folder = scratch(t, {
    'preload.c': `#define _GNU_SOURCE
${[...headers, 'sys/select', 'sys/socket', 'sys/syscall', 'sys/time'].map((name) => `#include <${name}.h>`).join('\n')}
#define REAL(name) ((__typeof__(name) *)dlsym(RTLD_NEXT, #name))
#define SELECT int select(int n, fd_set *r, fd_set *w, fd_set *e, struct timeval *t)
#define FORWARD REAL(select)(n, r, w, e, t)
#define REFUSE(error) (errno = error, -1)
${source}`,
  });
  execFileSync('cc', ['-shared', '-fPIC', 'preload.c', '-o', 'preload.so', '-ldl'], { cwd: folder });
  const settings = Object.entries({ LD_PRELOAD: join(folder, 'preload.so'), ...env });
  return { name: 'preloaded', cc: ['cc', ...cc], exec: ['env', ...settings.map((pair) => pair.join('='))] };
}
