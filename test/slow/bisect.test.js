// ci/bisect.sh, on a small repository whose product is a select() to preload.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { execute, needs, ROOT, scratch, selectcheck } from '../helpers.js';

const SCRIPT = join(ROOT, 'ci/bisect.sh');
const [GOOD, BAD, SKIP, ABORT] = [0, 1, 125, 128];
const env = { GIT_CONFIG_GLOBAL: '/dev/null', LC_ALL: 'C' };
const withGit = needs('git');

const refusing = (...numbers) => `#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <sys/select.h>
int select(int n, fd_set *r, fd_set *w, fd_set *e, struct timeval *t) {
  if (${numbers.map((number) => `n == ${number}`).join(' || ')}) return errno = EINVAL, -1;
  return ((__typeof__(select) *)dlsym(RTLD_NEXT, "select"))(n, r, w, e, t);
}
`;

/** Each revision is a subject and its select.c. */
function repository(t, revisions) {
  const cwd = scratch(t);
  const git = (...words) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...words], {
      cwd,
      env: { PATH: process.env.PATH, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
  git('init');
  for (const [subject, source] of Object.entries(revisions)) {
    writeFileSync(join(cwd, 'select.c'), `/* ${subject} */\n${source}`);
    git('add', 'select.c');
    git('commit', '-m', subject);
    git('tag', subject);
  }
  const build = 'cc -shared -fPIC select.c -o select.so -ldl';
  const target = ['--exec', `env LD_PRELOAD=${cwd}/select.so`];
  const usual = ['--build', build, '--makes', 'select.so', ...target];
  const bisect = (...words) => {
    git('bisect', 'start', 'last', 'first');
    return execute('git', ['bisect', 'run', 'bash', SCRIPT, ...usual, ...words], { cwd, env });
  };
  const script = (...words) => execute('bash', [SCRIPT, ...words], { cwd, env });
  return { cwd, git, build, target, usual, bisect, script };
}

// Every revision has an old fault, at 31. The one to find is at 33.
const HISTORY = {
  first: refusing(31),
  sound: refusing(31),
  broken: 'not C',
  'still-broken': 'not C',
  mended: refusing(31),
  culprit: refusing(31, 33),
  last: refusing(31, 33),
};
const ONE_CASE = ['--filter', 'nfds.generous.33'];

t.test('git bisect run finds the fault, past revisions that do not build', withGit, async (t) => {
  const { cwd, git, build, target, bisect } = repository(t, HISTORY);
  const found = {
    status: 0,
    stdout: `${git('rev-parse', 'culprit')} is the first bad commit`,
    stderr: /skip: .* not build/,
  };
  t.match(await bisect(...ONE_CASE), found, 'for one case');

  git('bisect', 'reset', 'first');
  await execute('sh', ['-c', build], { cwd });
  const gate = ['--filter', 'nfds.generous.*', '--baseline', 'known.yaml'];
  await selectcheck(['run', ...target, ...gate, '--update-baseline', '--out', scratch(t)], { cwd });
  t.match(await bisect(...gate), found, 'against a baseline');
  t.equal(git('status', '--porcelain'), '?? known.yaml\n?? select.so');
});

t.test('a fault that arrives with a broken build is blamed on no single revision', withGit, async (t) => {
  const { bisect } = repository(t, { first: refusing(31), broken: 'not C', last: refusing(33) });
  t.match(await bisect(...ONE_CASE), { stdout: /The first bad commit could be any of/ });
});

t.test('a mistyped case stops git, and no revision is called good or bad', withGit, async (t) => {
  const { git, bisect } = repository(t, HISTORY);
  t.match(await bisect('--filter', 'nfds.genrous.33'), { stderr: /no case matches.*abort: /s });
  t.notMatch(git('bisect', 'log'), /^git bisect (good|bad)/m);
});

t.test('what gives no verdict is neither good nor bad', withGit, async (t) => {
  const { cwd, build, target, usual, script } = repository(t, { only: refusing(33) });
  const noSignals = ['--build', 'true', '--cc', 'cc -DSC_NO_SIGNALS -DSC_NO_LINUX'];
  const cases = scratch(t, {
    'own.yaml': JSON.stringify([
      { id: 'own.plain', title: 'Plain', steps: [{ wait: { timeout: 0 }, expect: { returns: 0 } }] },
      {
        id: 'own.skips',
        title: 'Skips',
        steps: [{ block: 'SIGUSR1' }, { wait: { timeout: 0 }, expect: { returns: 0 } }],
      },
    ]),
  });
  const accepting = ['--baseline', join(scratch(t), 'known.yaml')];
  await selectcheck(['run', cases, ...noSignals.slice(2), ...accepting, '--update-baseline', '--out', scratch(t)]);
  const rows = [
    [BAD, /a case fails/, ...usual, ...ONE_CASE],
    // The faulty select.so of the row above is still there.
    [SKIP, /does not build/, '--build', 'false | cat; true', ...target, ...ONE_CASE],
    [SKIP, /did not make select.so/, '--build=true', '--makes=select.so', ...target, ...ONE_CASE],
    [SKIP, /does not build/, '--build', './not-written-yet.sh', ...target, ...ONE_CASE],
    [SKIP, /not whole/, '--build', 'true', '--cc', 'false', ...ONE_CASE],
    [SKIP, /not whole/, '--build', 'true', '--exec', 'false', ...ONE_CASE],
    [SKIP, /not whole/, ...noSignals, cases, '--filter', 'own.skips'],
    [SKIP, /was skipped/, ...noSignals, cases],
    [SKIP, /was skipped/, ...noSignals, cases, '--strict'],
    [SKIP, /nothing was judged/, ...noSignals, cases, ...accepting, '--filter', 'own.skips'],
    [SKIP, /none of the selected entries/, ...noSignals, ...ONE_CASE, '--entry', 'sys_pselect6'],
    [GOOD, /nothing new/, ...noSignals, cases, ...accepting],
    [ABORT, /interrupted/, '--build', 'kill $$', ...target, ...ONE_CASE],
    [ABORT, /--build is missing/, ...target, ...ONE_CASE],
    [ABORT, /--build needs a value/, ...target, '--build'],
    [ABORT, /no target/, '--build', build, ...ONE_CASE],
    [ABORT, /unknown option/, ...usual, '--filtre', 'x'],
    [ABORT, /absent.yaml/, ...usual, '--baseline', 'absent.yaml'],
    [ABORT, /changes with the revision/, ...usual, '--baseline', 'select.c'],
    [ABORT, /--update-baseline cannot/, ...usual, ...accepting, '--update-baseline'],
    [ABORT, /would delete select.c/, ...usual, '--makes', 'select.c'],
  ];
  for (const [status, stderr, ...words] of rows) t.match(await script(...words), { status, stderr }, words.join(' '));
  t.ok(existsSync(join(cwd, 'select.c')));
  t.equal((await execute('bash', [SCRIPT, ...usual], { cwd: scratch(t), env })).status, ABORT, 'outside a repository');
});
