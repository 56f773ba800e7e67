import t from 'tap';
import { exitStatus, load, parseCases, render, run } from '../dist/harness/index.js';
import { opened } from './baselines.js';
import { failing, lacking, PASS, result, runOf } from './made-up.js';

const passes = result('a', PASS);
const fails = (id, got = '1') => result(id, failing(got));
const listing = (...ids) =>
  ids.map((id) => `- { case: ${id}, entry: select, observed: 'result: 1 at step 2' }\n`).join('');
const UNCHANGED = { added: 0, changed: 0, removed: 0 };

t.test('a new lack gates until it is accepted, and a part of the cases forgets none', async (t) => {
  const { status, update, record } = await opened(t);
  const without = (what) => runOf([passes, result('b', lacking(what))]);
  update(without('raw-sockets'));
  t.same([status(without('raw-sockets')), status(without('signals'))], [0, 3]);
  update(without('signals'));
  t.same(record().lacks, ['raw-sockets', 'signals']);
  update(runOf([passes], { capabilities: ['signals'] }));
  t.same(record().lacks, ['raw-sockets']);
  update(runOf([passes], {}, { everyCase: true }));
  t.same(record().lacks, []);
  t.equal(status(runOf([passes, result('b', PASS, { posix: lacking('signals') })])), 0, 'under another profile');
});

t.test('a lost entry gates if it was selected, and an unmet capability is on record', async (t) => {
  const { status, update, gated, record } = await opened(t);
  const loaded = await load();
  update(gated(runOf([passes]), { loaded, chosen: [] }).runs[0]);
  t.ok(record().lacks.includes('signals'));
  const narrower = runOf([passes], { entries: ['select'] });
  t.equal(status(narrower, { loaded, chosen: loaded }), 3);
  t.equal(status(narrower, { loaded, chosen: [{ ...loaded[0], entries: ['select'] }] }), 0);
});

t.test('a case that has gone from its file is lost coverage', async (t) => {
  const { baseline } = await opened(t);
  const text = (id) =>
    `- { id: ${id}, title: T, entries: [select], steps: [{ wait: { timeout: 0 }, expect: { returns: 0 } }] }\n`;
  const running = async (file, ...ids) => run(await parseCases(ids.map(text).join(''), file), { baseline });
  baseline.update(await running('mine.yaml', 'mine.a', 'mine.b'));
  t.equal(exitStatus(await running('other.yaml', 'other.a')), 0);
  const shrunk = await running('mine.yaml', 'mine.a');
  t.same([exitStatus(shrunk), shrunk.runs[0].baseline.lostCases], [3, ['mine.b']]);
  baseline.update(shrunk);
  t.equal(exitStatus(await running('mine.yaml', 'mine.a')), 0);
});

t.test('another target cannot update a baseline, but a newer build of the same one can', async (t) => {
  const { update, read, gated } = await opened(t);
  const own = { launcher: 'env LD_PRELOAD=/tmp/a/x.so /tmp/a/emulator -v' };
  update(runOf([fails('a')], own));
  const before = read();
  const others = [
    { name: 'host' },
    { libc: 'musl' },
    { architecture: 'aarch64, 64-bit' },
    { architecture: 'x86_64, 32-bit' },
    { kernel: 'FreeBSD 14' },
    { launcher: 'runsc do' },
  ];
  for (const other of others) {
    const foreign = runOf([passes], { ...own, ...other });
    t.throws(() => update(foreign), { name: 'InputError', message: /baseline of another target/ });
    t.match(render(gated(foreign), 'pretty'), /baseline of another target/);
  }
  t.equal(read(), before);
  const newer = { launcher: "'/tmp/b c/emulator'", libc: 'glibc 2.41', kernel: 'Linux 6.12', compiler: 'cc -O2' };
  t.match(update(runOf([passes], newer)), { removed: 1 });
});

t.test('a file without a record gates as before, and is upgraded unless its items do not fit', async (t) => {
  const { update, read, gated, items, record } = await opened(t, `# Ours\n\n${listing('a', 'b', 'c')}# The end\n`);
  const asListed = runOf([fails('a'), fails('b'), fails('c'), result('d', lacking('signals'))]);
  t.equal(exitStatus(gated(asListed)), 0);
  t.match(render(gated(asListed), 'pretty'), /does not record .* --update-baseline/);
  const allPass = runOf(['a', 'b', 'c'].map((id) => result(id, PASS)));
  t.throws(() => update(allPass), { message: /would remove 3 items.*"- target: custom"/ });
  t.same(update(asListed), UNCHANGED);
  t.match(read(), /^# Ours\n\n- target: custom\n[^]*# The end/);
  t.same([items().length, record().lacks], [3, ['signals']]);
  t.match((await opened(t, `- target: custom\n${listing('a', 'b', 'c')}`)).update(allPass), { removed: 3 });
});

t.test('when a second target joins a file, neither takes over the failures of the other', async (t) => {
  const { update, status, items } = await opened(t);
  const musl = (...results) => runOf(results, { name: 'musl', libc: 'musl' });
  update(musl(fails('a')));
  update(musl(fails('a')), runOf([passes]));
  t.same([status(musl(fails('a'))), status(runOf([fails('a')]))], [0, 1]);
  t.same(update(runOf([passes])), UNCHANGED);
  t.match(items(), [{ case: 'a', target: 'musl' }]);
});

t.test('repeats gather the forms of a failure, and later updates keep them', async (t) => {
  const { update, status, items } = await opened(t);
  const forms = (...gots) => gots.map((got) => `result: ${got} at step 2`);
  const repeated = (got, more) => runOf([{ ...fails('a', got), ...more }]);
  update(repeated('1', { forms: forms(1, 2) }));
  t.match(items(), [{ case: 'a', entry: 'select', observed: forms(1, 2), intermittent: undefined }]);
  t.same(
    ['1', '2', '3'].map((got) => status(runOf([fails('a', got)]))),
    [0, 0, 1],
  );
  t.equal(status(repeated('1', { forms: forms(1, 3) })), 1);
  t.equal(status(repeated('1', { varies: ['fail', 'error'] })), 3);
  t.same(update(runOf([fails('a', '2')])), UNCHANGED);
  update(repeated('3', { varies: ['pass', 'fail'], intermittent: true }));
  t.same(update(runOf([passes])), UNCHANGED);
  t.match(items(), [{ case: 'a', entry: 'select', observed: forms(1, 2, 3), intermittent: true }]);
  t.equal(status(runOf([passes], {}, { strict: true })), 0);
});

t.test('a missing entry is known whichever case carries it', async (t) => {
  const raw = { entry: 'sys_select' };
  const carriedBy = (first, second) =>
    runOf(
      [result(first, failing('not implemented', 'entry'), raw), result(second, lacking('the entry sys_select'), raw)],
      {},
      { strict: true },
    );
  const { update, status, read } = await opened(t);
  t.equal(status(carriedBy('a', 'b')), 1);
  update(carriedBy('a', 'b'));
  const before = read();
  update(carriedBy('b', 'a'));
  t.same([status(carriedBy('b', 'a')), read()], [0, before]);
  const older = await opened(t, "- { case: z, entry: sys_select, observed: 'result: -1 ENOSYS at step 2' }\n");
  t.same([older.status(carriedBy('a', 'b')), older.update(carriedBy('a', 'b'))], [0, UNCHANGED]);
});

t.test('changing an anchored form leaves its aliases as they were', async (t) => {
  const text =
    "- { case: a, entry: select, observed: &form 'result: 1 at step 2' }\n- { case: b, entry: select, observed: *form }\n";
  const { update, items } = await opened(t, text);
  update(runOf([fails('a', '2')]));
  t.same(Object.fromEntries(items().map((item) => [item.case, item.observed])), {
    a: 'result: 2 at step 2',
    b: 'result: 1 at step 2',
  });
});

t.test('no-break spaces pasted into a value change nothing', async (t) => {
  const text = `- { target: custom, architecture: 'x86,\u00a064-bit' }\n${listing('a').replace('at step', 'at\u00a0step')}`;
  const { update, status } = await opened(t, text);
  t.same([status(runOf([fails('a')])), update(runOf([fails('a')]))], [0, UNCHANGED]);
});

t.test('a known failure is still known when a stall hides its early return, and only then', async (t) => {
  const known = "- { case: a, entry: select, observed: 'timeout: unchanged at step 2; early: early at step 2' }\n";
  const { status, update } = await opened(t, known);
  const failingBy = (got, aspect) => runOf([result('a', failing(got, aspect))]);
  t.equal(status(failingBy('unchanged', 'timeout')), 0);
  t.same(update(failingBy('unchanged', 'timeout')), UNCHANGED);
  t.same([status(failingBy('early', 'early')), status(failingBy('changed', 'timeout'))], [1, 1]);
});
