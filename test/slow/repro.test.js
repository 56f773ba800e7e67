import t from 'tap';
import { load, reproducer, run } from '../../dist/harness/index.js';
import { faultySelect, selectcheck } from '../helpers.js';
import { compileAndRun } from '../programs.js';

t.test("every case's reproducer compiles without warnings and passes on the host", async (t) => {
  const { results } = (await run(await load())).runs[0];
  const ran = new Set(results.map((result) => result.case));
  const cases = (await load()).filter(({ id }) => ran.has(id));
  // The cases take turns among their entries. One that this machine skips fails its set-up, with status 2.
  const queue = cases.map((subject, index) => {
    const own = results.filter((result) => result.case === subject.id);
    return { subject, result: own[index % own.length] };
  });
  const wrong = [];
  let programs = 0;
  const work = async () => {
    for (let item = queue.shift(); item; item = queue.shift()) {
      const { status, stdout, stderr } = await compileAndRun(reproducer(item.subject, { entry: item.result.entry }));
      programs++;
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
