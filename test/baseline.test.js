import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { load, loadTargets, readBaseline } from '../dist/harness/index.js';
import { faultySelect, knownFailures, reporting, ROOT, scratch } from './helpers.js';

const itemsIn = (file) => knownFailures(readFileSync(file, 'utf8'));
const refusing = (nfds, errno) => faultySelect(t, `if (${nfds}) return errno = ${errno}, -1; return REAL;`);
const [known, different, another] = [
  refusing('nfds == 32 || nfds == 33', 'EINVAL'),
  refusing('nfds == 32 || nfds == 33', 'ENOMEM'),
  refusing('nfds > 30 && nfds < 34', 'EINVAL'),
];

t.test('a baseline gates on what is new, and an update keeps what people wrote', async (t) => {
  const file = join(scratch(t), 'known.yaml');
  const run = (options, ...more) =>
    reporting(t, ['run', '--filter', 'nfds.generous.*', '--baseline', file, ...options, ...more]);
  t.match(await run(known, '--update-baseline'), { status: 0, stderr: /2 added, 0 changed, 0 removed/ });
  const written = readFileSync(file, 'utf8');
  t.match(
    written,
    /\n- reason: .*EINVAL.*\n {2}fails:\n {4}nfds.generous.\{32,33\} on select: "result: -1 EINVAL at every call"\n$/,
  );

  const explained = '- reason: Small tables # see the design\n  link: https://example.org/1';
  const unselected = '    timeout.null on select: old # not run here\n';
  const annotated = `# Our port\n\n${written.replace(/- reason: .*/, explained)}${unselected}`;
  writeFileSync(file, annotated);
  const same = await run(known);
  t.match(same, { status: 0, stdout: /2 failures known from the baseline/ });
  t.match(
    readFileSync(join(same.out, 'results.tap'), 'utf8'),
    /not ok \d+ - nfds.generous.32 select on custom # TODO Small tables/,
  );
  t.match(await run(another), { status: 1, stdout: /FAIL nfds.generous.31/ });
  t.match(await run(another, '--bail'), { status: 1 });
  t.match(await run(different), { status: 1, stdout: /baseline +it used to fail with result: -1 EINVAL/ });
  t.match(await run([]), { status: 0, stdout: /FIXED nfds.generous.32/ });
  t.equal(readFileSync(file, 'utf8'), annotated, 'only an update writes');

  t.match(await run(different, '--update-baseline'), { status: 0, stderr: /0 added, 2 changed, 0 removed/ });
  t.equal(readFileSync(file, 'utf8'), annotated.replaceAll('EINVAL', 'ENOMEM'));
  t.match(await run(refusing('nfds == 33', 'ENOMEM'), '--update-baseline'), { stderr: /1 removed/ });
  t.match(readFileSync(file, 'utf8'), /^# Our port[^]*not run here/);
  t.match(itemsIn(file), [{ case: 'nfds.generous.33', reason: 'Small tables' }, { case: 'timeout.null' }]);
});

t.test('one file serves several targets and both profiles', async (t) => {
  const file = join(scratch(t, { 'known.yaml': '# only a comment\n' }), 'known.yaml');
  const run = (...more) =>
    reporting(t, [
      'run',
      '--filter',
      'nfds.generous.33',
      '--filter',
      'ready.file.unlinked',
      '--entry',
      'select',
      '--baseline',
      file,
      '--target',
      'host',
      ...known,
      ...more,
    ]);
  await run('--update-baseline');
  t.equal((await run('--profile', 'posix')).status, 1);
  await run('--profile', 'posix', '--update-baseline');
  t.same([(await run()).status, (await run('--profile', 'posix')).status], [0, 0]);
  t.same(
    itemsIn(file).map(({ target, profile }) => `${target} ${profile}`),
    ['custom linux', 'host posix', 'custom posix', 'custom posix'],
  );
  t.match(readFileSync(file, 'utf8'), /^# only a comment/);
});

t.test('a baseline loads however it was saved, and a bad one is refused by line', async (t) => {
  const item = '- case: a\n  entry: select\n  observed: x\n';
  const folder = scratch(t, {
    'wide.yml': Buffer.from(`\ufeff${item}---\n${item.replace('a\n', 'b\n')}`.replaceAll('\n', '\r\n'), 'utf16le'),
    'typo.yaml': `${item}  reasn: y\n`,
    'twice.yaml': item + item,
  });
  const wide = await readBaseline(join(folder, 'wide.yml'));
  t.same(
    ['a', 'b', 'c'].map((id) => wide.lists(id, 'select', 'host')),
    [true, true, false],
  );
  await t.rejects(readBaseline(join(folder, 'typo.yaml')), {
    message: /typo.yaml:4:3: unknown key "reasn"; did you mean "reason"/,
  });
  await t.rejects(readBaseline(join(folder, 'twice.yaml')), { message: /twice.yaml:4:3: a on select is listed twice/ });
});

t.test('every built-in target has a baseline, of real cases with reasons', async (t) => {
  const ids = new Set((await load()).map(({ id }) => id));
  for (const { name } of await loadTargets()) {
    const items = itemsIn(join(ROOT, 'ci/baselines', `${name}.yaml`));
    t.same(
      items.filter((item) => !ids.has(item.case) || !item.reason),
      [],
      name,
    );
  }
});
