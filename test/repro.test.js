import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { load, parseCases, reproducer, run } from '../dist/harness/index.js';
import { execute, faultySelect, scratch, selectcheck } from './helpers.js';

const folder = scratch(t);
let programs = 0;

async function compileAndRun(source) {
  const program = join(folder, `repro-${programs++}`);
  writeFileSync(`${program}.c`, source);
  const compiled = await execute('cc', [
    '-Wall',
    '-Wextra',
    '-Werror',
    '-pipe',
    '-pthread',
    `${program}.c`,
    '-o',
    program,
  ]);
  return compiled.status === 0 ? execute(program, []) : compiled;
}

t.test("every case's reproducer compiles without warnings and passes on the host", async (t) => {
  const cases = await load();
  const { results } = (await run(cases)).runs[0];
  // The cases take turns among their entries. One that this machine skips fails its set-up, with status 2.
  const queue = cases.map((subject, index) => {
    const own = results.filter((result) => result.case === subject.id);
    return { subject, result: own[index % own.length] };
  });
  const wrong = [];
  const work = async () => {
    for (let item = queue.shift(); item; item = queue.shift()) {
      const { status, stdout, stderr } = await compileAndRun(reproducer(item.subject, { entry: item.result.entry }));
      const isRight =
        item.result.linux.verdict === 'skip'
          ? !/error:/.test(stderr)
          : status === 0 && /expected: /.test(stdout + stderr);
      if (!isRight) wrong.push(`${item.subject.id} ${item.result.entry}: ${stdout}${stderr}`);
    }
  };
  await Promise.all([work(), work(), work()]);
  t.same(wrong, []);
  t.equal(programs, cases.length);
});

t.test('a reproducer exits 1 on a wrong answer, a wrong side effect or a crash', async (t) => {
  const faults = [
    [
      'sets.idle-cleared.read',
      'fd_set all = *r; int n = REAL; *r = all; return n;',
      /expected: returns 1, read \{busy\}\nobserved: returns 1, read \{\d+, \d+, \d+\}.*WRONG/,
    ],
    ['timeout.left-after-signal', 'struct timeval copy = *t; t = &copy; return REAL;', /timeout \{5, 0\}.*WRONG/],
    ['timeout.expires.5ms', 't->tv_usec /= 2; return REAL;', /WRONG/],
    ['nfds.zero', 'abort();', /observed: killed by signal 6/],
    ['nfds.zero', '_exit(7);', /observed: exit with status 7/],
    // As when a runtime aborts: the reproducer's parent goes too, and nothing is left to report it.
    ['nfds.zero', 'kill(launched, SIGKILL); _exit(7);', /expected: returns 0.*\n$/],
  ];
  for (const [id, fault, stdout] of faults)
    t.match(await selectcheck(['repro', id, '--run', ...faultySelect(t, fault)]), { status: 1, stdout }, id);
  t.match(await selectcheck(['repro', 'ready.file.unlinked', '--run', '--profile', 'posix']), { status: 1 });
});

t.test('--step cuts a long case down to one call', async (t) => {
  const { stdout } = await selectcheck(['repro', 'ready.tcp4.urgent', '--step', '7', '--entry', 'pselect']);
  t.equal(stdout.match(/= pselect\(/g).length, 1);
  t.equal((await compileAndRun(stdout)).status, 0);
  t.match(await selectcheck(['repro', 'header.select', '--entry', 'pselect']), {
    status: 2,
    stderr: /does not run on pselect/,
  });
});

t.test('text from a case stays text in the C file', async (t) => {
  const data = '"); exit(7); /* %n \\ ??/ é\n';
  const steps = [
    { pipe: ['int', 'a-b'] },
    { pipe: ['a_b', 'main'] },
    { write: { fd: 'a-b', data } },
    { wait: { read: ['int', 'a_b'], timeout: 0 }, expect: { read: ['int'] } },
    { read: 'int', expect: { data } },
  ];
  const [subject] = await parseCases(JSON.stringify({ id: 'a', title: '*/ #error\n#error /* ??/\\', steps }));
  t.equal((await compileAndRun(reproducer(subject))).status, 0);
  t.equal((await run([subject])).runs[0].results[0].linux.verdict, 'pass', 'and on its way through the probe');
});
