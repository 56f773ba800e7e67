import { existsSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import {
  BIN,
  EXAMPLES,
  execute,
  faultySelect,
  needs,
  reporting,
  scratch,
  selectcheck,
  verdicts,
  withVerdict,
} from './helpers.js';

t.test('bad usage exits 2 with the cause, and writes nothing', async (t) => {
  const cwd = scratch(t, { 'bad.yaml': '- id: a\n  titel: b\n', 'empty.yaml': '', file: '' });
  const bad = [
    [
      ['run', 'bad.yaml'],
      /^selectcheck: bad.yaml:2:3: unknown key "titel"; did you mean "title"\?\n {4}titel: b\n {4}\^\n$/,
    ],
    [['lint', 'bad.yaml'], /bad.yaml:2:3/],
    [['run', 'absent.yaml'], /cannot read absent.yaml: no such file/],
    [['run', 'empty.yaml'], /no cases/],
    [['run', '--filter', 'timout.*'], /no case matches timout/],
    [['run', '--filter', 'memory.sigset-size.*', '--entry', 'select'], /none of the chosen cases runs on select/],
    [['run', '--target', 'mussl'], /did you mean "musl"/],
    [['run', '--entry', 'kqueue'], /no entry "kqueue"/],
    [['run', '--shard', '3/2'], /I from 1 to N/],
    [['run', '--jobs', '0'], /whole number/],
    [['run', '--time-scale', 'fast'], /Expected a number/],
    [['run', '--cc', "gcc 'x"], /--cc: a quote is not closed/],
    [['run', '--update-baseline'], /needs --baseline/],
    [['run', '--baseline', 'absent.yaml'], /cannot read absent.yaml/],
    [['run', '--kernel', 'absent'], /cannot read absent/],
    [['run', '--out', 'file/sub'], /cannot write to file\/sub/],
    [['run', '--out', '/proc/selectcheck'], /cannot write to/],
    [['explain', 'timeout.nul'], /did you mean "timeout.null"/],
    [['frobnicate'], /unknown command/],
  ];
  for (const [args, stderr] of bad) {
    const finished = await selectcheck(args, { cwd });
    t.match(finished, { status: 2, stdout: /^$/, stderr }, args.join(' '));
    t.notMatch(finished.stderr, /\n +at /);
  }
  t.notOk(existsSync(join(cwd, 'reports')));
});

t.test('list, explain, lint, coverage and targets', async (t) => {
  t.match(await selectcheck(['list', '--filter', 'timeout.zero.*']), {
    status: 0,
    stdout: /^timeout.zero.idle +A zero.*\ntimeout.zero.no-sets .*\n$/,
  });
  t.match(await selectcheck(['explain', 'nfds.above-rlimit']), {
    status: 0,
    stdout: /Covers: +linux.error.nfds-above-rlimit[^]*limit: 16[^]*manual: -1 EINVAL/,
  });
  t.match(await selectcheck(['explain', 'linux.sleep']), { status: 0, stdout: /timeout.sleep.null-sets/ });
  t.match(await selectcheck(['lint', EXAMPLES]), { status: 0, stdout: '2 cases, no problems' });
  t.match(await selectcheck(['coverage']), { status: 0, stdout: /linux.error.enomem +untestable: [^]* 0 missing/ });
  t.match(await selectcheck(['coverage', EXAMPLES]), { status: 1, stdout: /linux.sleep +MISSING/ });
  const withoutTools = await selectcheck(['targets'], { env: { PATH: scratch(t) } });
  t.match(withoutTools, { status: 0, stdout: /musl +missing .*apt-get install musl-tools/ });
});

t.test('shards split the cases between them, and reporters print only their format', async (t) => {
  const chosen = ['run', '--filter', 'errors.*', '--entry', 'select,sys_pselect6'];
  const whole = await reporting(t, [...chosen, '--reporter', 'json']);
  t.same(JSON.parse(whole.stdout), whole.file);
  const shards = await Promise.all(
    [1, 2, 3].map((index) => reporting(t, [...chosen, '--shard', `${index}/3`, '--reporter', 'tap'])),
  );
  t.same(shards.flatMap(({ results }) => verdicts(results)).sort(), verdicts(whole.results).sort());
  t.match(shards[0].stdout, /^TAP version 13\n/);
});

t.test('--cc and --exec are split into words, and never evaluated', async (t) => {
  const cwd = scratch(t);
  const { status } = await reporting(
    t,
    ['run', EXAMPLES, '--cc', 'cc "-DX=$(touch a)"', '--exec', 'env "Y=`touch b`" Z=1;touch\\ c'],
    { cwd },
  );
  t.equal(status, 0);
  t.same(
    ['a', 'b', 'c'].filter((name) => existsSync(join(cwd, name))),
    [],
  );
});

t.test('--bail stops at a failure, and says what did not run', async (t) => {
  const { status, file, results } = await reporting(t, [
    'run',
    '--bail',
    '--entry',
    'select,pselect',
    ...faultySelect(t, 'return REAL + 1;'),
  ]);
  t.equal(status, 1);
  t.match(file.runs[0].incomplete, { cause: 'stopped at the first failure', missing: { length: Number } });
  t.ok(results.length < 400 && withVerdict(results, 'fail').length > 0);
});

t.test('--repeat reports a verdict that varies, and one failure is enough', async (t) => {
  const mark = join(scratch(t), 'mark');
  const once = faultySelect(
    t,
    `if (creat("${mark}", 0) >= 0 && link("${mark}", "${mark}2") == 0) return errno = ENOMEM, -1; return REAL;`,
  );
  const { status, stdout, results } = await reporting(t, [
    'run',
    '--repeat',
    '3',
    '--filter',
    'sets.idle-cleared.read',
    '--entry',
    'select',
    ...once,
  ]);
  t.equal(status, 1);
  t.match(results, [{ linux: { verdict: 'fail' }, varies: ['fail', 'pass', 'pass'] }]);
  t.match(stdout, /VARIES sets.idle-cleared.read/);
});

t.test('a closed output pipe ends quietly, with the reports written', async (t) => {
  const cwd = scratch(t);
  const finished = await execute(
    'bash',
    [
      '-c',
      'set -o pipefail; "$0" "$1" list | true; "$0" "$1" run --filter "errors.*" --reporter json | true',
      process.execPath,
      BIN,
    ],
    { cwd },
  );
  t.equal(finished.status, 0);
  t.notMatch(finished.stderr, /EPIPE|Error/);
  t.ok(existsSync(join(cwd, 'reports/latest/results.json')));
});

t.test('progress is a bar on a terminal, and plain lines elsewhere', needs('script'), async (t) => {
  const cwd = scratch(t);
  const onTerminal = await execute(
    'script',
    ['-qec', `stty cols 100; '${process.execPath}' '${BIN}' run '${EXAMPLES}'`, '/dev/null'],
    { cwd, env: { TERM: 'xterm' } },
  );
  t.match(onTerminal.stdout, /\rhost ░+ 0 of 2 cases/);
  const piped = await selectcheck(['run', EXAMPLES], { cwd, env: { FORCE_COLOR: '' } });
  t.match(piped.stderr, /^host: 0 of 2 cases\n/);
  t.notOk(['\r', '\x1b'].some((control) => (piped.stdout + piped.stderr).includes(control)));
});
