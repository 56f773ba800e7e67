import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { load, parseCases, run } from '../../dist/harness/index.js';
import {
  eventually,
  EXAMPLES,
  faultySelect,
  readJson,
  reporting,
  scratch,
  selectcheck,
  verdicts,
  withVerdict,
} from '../helpers.js';

/** Only nfds.generous.33 passes an nfds of 33. */
const GENEROUS = ['run', '--filter', 'nfds.generous.*', '--entry', 'select,sys_pselect6'];
const at33 = (t, statement) => faultySelect(t, `if (nfds == 33) { ${statement}; } return REAL;`);

function blamed(t, { status, results }, finding) {
  t.equal(status, 1);
  t.match(withVerdict(results, 'fail'), [
    { case: 'nfds.generous.33', entry: 'select', layer: 'libc', linux: { findings: [finding] } },
  ]);
  t.equal(withVerdict(results, 'pass').length, 11, 'the others go on');
}

t.test('a crash costs one case, which keeps what was printed', async (t) => {
  const finished = await reporting(t, [...GENEROUS, ...at33(t, 'fputs("half a line", stderr); abort()')]);
  blamed(t, finished, { aspect: 'crash', got: 'killed by SIGABRT' });
  t.equal(withVerdict(finished.results, 'fail')[0].output, 'half a line');
});

t.test('so does a hang, after its further attempts', async (t) => {
  const finished = await reporting(t, [...GENEROUS, ...at33(t, 'for (;;) pause()')]);
  blamed(t, finished, { aspect: 'hang' });
  t.equal(withVerdict(finished.results, 'fail')[0].voided.length, 2);
});

t.test('so does a call that takes the whole target down', async (t) => {
  blamed(t, await reporting(t, [...GENEROUS, ...at33(t, 'kill(launched, SIGKILL); for (;;) pause()')]), {
    aspect: 'crash',
    got: 'the target was killed by SIGKILL',
  });
});

t.test('or that freezes it', async (t) => {
  blamed(t, await reporting(t, [...GENEROUS, ...at33(t, 'kill(launched, SIGSTOP); for (;;) pause()')]), {
    aspect: 'hang',
  });
});

t.test('chatter and floods do not change a verdict', async (t) => {
  const { status, results } = await reporting(t, [
    ...GENEROUS,
    ...at33(t, 'for (int i = 0; i < 30000; i++) write(1, "@sc 0.select chatter", 20)'),
  ]);
  t.equal(status, 0);
  t.same(
    results.filter(({ output }) => output).map((result) => result.case),
    ['nfds.generous.33'],
  );
});

t.test('a target that cannot be built or run exits 3 and says why', async (t) => {
  const trouble = [
    [['--cc', 'no-such-cc'], /needs no-such-cc, which cannot be found/],
    [['--exec', 'no-such-launcher'], /needs no-such-launcher/],
    [['--cc', 'cc -include no-such.h'], /cannot build the probe[^]*no-such.h/],
    [['--exec', 'sh -c "echo broken; exit 9"'], /never reported; its launcher exited with status 9\nbroken/],
    [['--exec', 'true'], /never reported/],
    [['--exec', 'yes'], /more than the limit of 16 MiB/],
  ];
  for (const [options, stderr] of trouble)
    t.match(await reporting(t, ['run', EXAMPLES, ...options]), { status: 3, stderr }, options.join(' '));
  t.match(await reporting(t, ['run', '--target', 'musl'], { env: { PATH: scratch(t) } }), {
    status: 3,
    stderr: /apt-get install musl-tools/,
  });
});

/** A process of the run has the run's scratch folder as its working directory, or in its environment. */
function processesIn(folder) {
  const mentions = (read) => {
    try {
      return read().includes(folder);
    } catch {
      return false;
    }
  };
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.filter(
    (pid) =>
      mentions(() => readFileSync(`/proc/${pid}/environ`, 'latin1')) ||
      mentions(() => readlinkSync(`/proc/${pid}/cwd`)),
  );
}

const SLEEPER = '- { id: sleeper, title: t, steps: [open: { as: f, file: data }, wait: { timeout: 50s }] }\n';

for (const [signal, status] of [
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGKILL', null],
]) {
  for (const target of [[], ['--cc', 'cc']]) {
    t.test(`${signal} leaves no process or file behind (${target.join(' ') || 'host'})`, async (t) => {
      const [tmp, folder] = [scratch(t), scratch(t, { 'sleeper.yaml': SLEEPER })];
      const running = selectcheck(['run', folder, '--out', join(folder, 'out'), ...target], { env: { TMPDIR: tmp } });
      const sleeping = () => execFileSync('sh', ['-c', 'find "$0" -name "*-data" 2>/dev/null; true', tmp]).length > 0;
      t.ok(await eventually(sleeping));
      t.ok(processesIn(tmp).length > 2);
      running.child.kill(signal);
      t.equal((await running).status, status);
      t.ok(await eventually(() => processesIn(tmp).length + readdirSync(tmp).length === 0, 10));
      if (status)
        t.same(readJson(folder, 'out/results.json').runs[0].incomplete, {
          cause: `interrupted by ${signal}`,
          missing: ['sleeper'],
        });
    });
  }
}

t.test('an interrupted run keeps the results that it has', async (t) => {
  const stop = new AbortController();
  const onProgress = ({ done }) => done === 2 && stop.abort();
  const { runs } = await run([...(await load([EXAMPLES])), ...(await parseCases(SLEEPER))], {
    signal: stop.signal,
    onProgress,
  });
  t.same(runs[0].incomplete, { cause: 'interrupted', missing: ['sleeper'] });
  t.equal(new Set(withVerdict(runs[0].results, 'pass').map((result) => result.case)).size, 2);
});

t.test('runs share an empty cache safely, and then build nothing', async (t) => {
  const folder = scratch(t, { 'cc.sh': '#!/bin/sh\ncase "$*" in *" -c "*) echo >>"$0.links";; esac\nexec cc "$@"\n' });
  const once = () =>
    reporting(t, ['run', EXAMPLES, '--cc', join(folder, 'cc.sh')], {
      env: { SELECTCHECK_CACHE: join(folder, 'the caché') },
    });
  t.same(
    (await Promise.all([once(), once(), once()])).map(({ status }) => status),
    [0, 0, 0],
  );
  const links = readFileSync(join(folder, 'cc.sh.links'), 'utf8');
  t.equal((await once()).status, 0);
  t.equal(readFileSync(join(folder, 'cc.sh.links'), 'utf8'), links);
});

t.test("a change to the target's library or header is never hidden by the cache", async (t) => {
  const cwd = scratch(t, { 'include/sys/select.h': '#include_next <sys/select.h>\n' });
  const buildLibrary = (extra) => {
    writeFileSync(
      join(cwd, 'port.c'),
      `int __real_select(); int __wrap_select(int n, void *r, void *w, void *e, void *t) { return ((int (*)(int, void *, void *, void *, void *))__real_select)(n, r, w, e, t) + ${extra}; }`,
    );
    execFileSync('sh', ['-c', 'cc -c port.c && ar rc libport.a port.o'], { cwd });
  };
  const options = [
    '--cc',
    'cc -Iinclude -L. -Wl,--wrap=select,-u,__wrap_select -lport',
    '--entry',
    'select',
    '--filter',
    'sets.idle-cleared.read',
    '--filter',
    'macros.set-twice',
    '--filter',
    'header.*',
  ];
  const failing = async () =>
    withVerdict((await reporting(t, ['run', ...options], { cwd })).results, 'fail').map(
      (result) => `${result.case} ${result.layer}`,
    );
  buildLibrary(0);
  t.same(await failing(), []);
  buildLibrary(1);
  t.same(await failing(), ['sets.idle-cleared.read unknown']);
  buildLibrary(0);
  writeFileSync(
    join(cwd, 'include/sys/select.h'),
    '#include_next <sys/select.h>\n#undef FD_CLR\n#define FD_CLR(fd, set) ((void)(fd), (void)(set))\n#if _POSIX_C_SOURCE == 200112L\n#define pselect absent\n#endif\n',
  );
  t.same(await failing(), ['header.pselect.200112L libc', 'macros.set-twice libc']);
});

t.test('without fork or threads, the cases that can run do, and the rest are skips with a reason', async (t) => {
  const { status, results } = await reporting(t, [
    'run',
    EXAMPLES,
    '--cc',
    'cc -DSC_NO_FORK -DSC_NO_THREADS -DSC_NO_LINUX',
  ]);
  t.equal(status, 0);
  t.same(verdicts(results), [
    'example.idle-descriptor-cleared select pass unspecified',
    'example.idle-descriptor-cleared pselect pass unspecified',
    'example.time-left-after-signal select skip unspecified',
  ]);
  t.equal(results[2].linux.reason, 'lacks concurrency');
  blamed(t, await reporting(t, [...GENEROUS, '--cc', 'cc -DSC_NO_FORK', ...at33(t, 'abort()')]), { aspect: 'crash' });
});

t.test('a part that the libc lacks is left out by itself', async (t) => {
  const cwd = scratch(t, { 'include/termios.h': '#error no terminals\n' });
  const { status, results } = await reporting(
    t,
    [
      'run',
      '--cc',
      'cc -Iinclude',
      '--filter',
      'ready.pty.slave.idle',
      '--filter',
      'ready.tcp4.idle',
      '--entry',
      'select',
    ],
    { cwd },
  );
  t.equal(status, 0);
  t.same(
    results.map(({ linux }) => linux.reason ?? linux.verdict),
    ['pass', 'lacks ptys'],
  );
  t.notOk(existsSync(join(cwd, 'a.out')));
});
