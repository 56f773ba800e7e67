// A baseline by cause: short, exact, and able to hold what wanders and what the target refuses.
import fc from 'fast-check';
import t from 'tap';
import { readLine, writeLines } from '../dist/harness/baseline/lines.js';
import { LIMITS } from '../dist/harness/support/limits.js';
import { opened } from './baselines.js';
import { SEEDED } from './helpers.js';
import { failing, PASS, result, runOf } from './made-up.js';

const fails = (id, got = '1', more = {}) => result(id, failing(got), more);
const RECORD = '- { target: custom, entries: [select, sys_select], lacks: [] }\n';

t.test('patterns stand for exactly the cases that they were made from', async (t) => {
  const id = fc.array(fc.constantFrom('a', 'b', 'tcp4', 'rather-a-long-word-in-an-id'), { minLength: 1, maxLength: 4 });
  const ids = fc.uniqueArray(
    id.map((parts) => parts.join('.')),
    { maxLength: 60, size: 'max' },
  );
  const property = fc.property(ids, (written) => {
    const read = writeLines(written, 'select').flatMap((line) => readLine(line, []).cases);
    return String(read.sort()) === String(written.toSorted());
  });
  t.doesNotThrow(() => fc.assert(property, SEEDED));
  t.same(writeLines(['r.tcp4.a', 'r.tcp4.b', 'r.tcp6.a', 'r.tcp6.b'], 'poll'), ['r.{tcp4,tcp6}.{a,b} on poll']);
});

t.test('a short file accepts no more, and a small fix gives a small diff', async (t) => {
  const { update, status, read } = await opened(t);
  const running = (...failed) =>
    runOf(['x.a', 'x.b', 'x.c', 'y.a', 'y.d'].map((id) => (failed.includes(id) ? fails(id) : result(id, PASS))));
  update(running('x.a', 'x.b', 'y.d'));
  t.same([status(running('x.a', 'x.b', 'y.d')), status(running('x.a', 'x.b', 'x.c', 'y.d'))], [0, 1]);
  const before = read();
  update(running('x.a', 'y.d'));
  t.equal(read(), before.replace('x.{a,b}', 'x.a'));
});

t.test('a form that is at every call is another once a call is right', async (t) => {
  const { update, status, read } = await opened(t);
  const withCalls = (...steps) =>
    runOf([fails('a', '1', { observed: steps.map((step) => ({ step, call: '', outcome: '', ns: 1 })) })]);
  update(withCalls(2));
  t.match(read(), 'result: 1 at every call');
  t.same([status(withCalls(2)), status(withCalls(2, 3))], [0, 1]);
});

t.test('a baseline that was made under load still knows a wrong result that comes at once', async (t) => {
  const { update, status } = await opened(t);
  const beside = (aspect, step) => {
    const findings = [...failing('-1 EINVAL').findings, { step, aspect, expected: '', got: 'too soon' }];
    return runOf([result('a', { verdict: 'fail', findings })]);
  };
  update(runOf([fails('a', '-1 EINVAL')]));
  t.same([status(beside('blocks', 2)), status(beside('blocks', 3)), status(beside('early', 2))], [0, 1, 1]);
});

t.test('a case that is known to miss its bound may miss it at other steps', async (t) => {
  const { update, status } = await opened(t);
  const lateAt = (got, ...steps) =>
    runOf([
      result('a', { verdict: 'fail', findings: steps.map((step) => ({ step, aspect: 'late', expected: '', got })) }),
    ]);
  update(lateAt('later', 2, 4));
  t.same([status(lateAt('later', 4, 6)), status(lateAt('late', 2, 4))], [0, 1]);
});

t.test('an update converts single failures, with every reason, link and comment', async (t) => {
  const single = (id, more) => `- case: ${id}\n  entry: select\n  observed: 'result: 1 at step 2'${more}\n`;
  const why = '\n  reason: Small tables\n  link: https://example.org/1';
  const text = `# Ours\n\n${RECORD}${single('n.a', why)}${single('n.b', why)}# Since May\n${single('n.c', ` # odd${why}`)}${single('m', '\n  reason: Other # or not\n  intermittent: true')}# The end\n`;
  const { update, read, items } = await opened(t, text);
  const before = items();
  t.same(update(runOf([fails('n.a')])), { added: 0, changed: 0, removed: 0 });
  t.same(items(), before);
  t.match(
    read(),
    /^# Ours\n[^]*n\.\{a,b\} on select[^]*# Since May\n +# odd\n +n\.c on[^]*# or not\n +m on[^]*# The end/,
  );
  t.equal(read().split('Small tables').length, 2);
});

t.test('a bad line is refused by its place', async (t) => {
  for (const [line, message] of [
    ['a.* on select', /known.yaml:3:5: "a.\*" is not the id of a case/],
    ['a on selcet', /unknown entry "selcet"; did you mean "select"/],
    ['a', /expected "CASES on ENTRIES"/],
    [`a${'.{0,1,2,3,4,5,6,7,8,9}'.repeat(9)} on select`, /more cases than the limit/],
    ['a.{b,b} on select', /a.b on select is listed twice/],
  ])
    await t.rejects(opened(t, `- reason: r\n  fails:\n    ${line}: x\n`), { message });
  await t.rejects(opened(t, '- do-not-run: [a]\n'), { message: /needs a "reason"/ });
});

t.test('an update that could not be read again is refused', async (t) => {
  const text = `# ${'x'.repeat(LIMITS.yamlBytes - 100)}\n- target: custom\n`;
  const { update, read } = await opened(t, text);
  t.throws(() => update(runOf([fails('a')])), { name: 'InputError', message: /left as it was.*4 MiB/ });
  t.ok(read() === text);
});

t.test('a refused set-up step is a gap, which is lost coverage when it is new', async (t) => {
  const { update, status, record } = await opened(t);
  const refusing = (errno) => {
    const error = { verdict: 'error', reason: 'it failed', broke: { op: 'sockets', function: 'socketpair', errno } };
    return runOf([result('a', PASS), result('b', error), result('c', error)]);
  };
  t.equal(status(refusing('EINVAL')), 3);
  update(refusing('EINVAL'));
  t.match(record().lacks, { length: 1, 0: /socketpair.*EINVAL/ });
  t.same([status(refusing('EINVAL')), status(refusing('EPERM'))], [0, 3]);
});

t.test('a fault that wanders is accepted anywhere, until it settles or grows, or another appears', async (t) => {
  const { update, status, read } = await opened(t);
  const BAD_TIME = failing('not a valid time', 'time-left');
  const struck = (seen, attempts, more = []) => ({
    ...BAD_TIME,
    findings: [...BAD_TIME.findings, ...more],
    frequency: { seen, attempts },
  });
  const striking = (where, judgement = struck(1, 2), more = {}) =>
    runOf(
      Array.from({ length: 300 }, (_, at) =>
        where(at) ? result(`c${at}`, judgement, { intermittent: true }) : result(`c${at}`, PASS),
      ),
      {},
      more,
    );
  t.match(update(striking((at) => at % 30 === 0, struck(1, 6), { repeats: 5 })), { added: 1 });
  t.match(read(), /symptom: "time-left: not a valid time", calls: \[ select \], struck: 10, of: 1500/);
  const before = read();
  t.equal(status(striking((at) => at % 60 === 7)), 0);
  t.equal(status(striking((at) => at % 10 === 7)), 1, 'fifteen times as often');
  t.equal(status(striking((at) => at % 75 === 7, struck(8, 8))), 1, 'settled');
  t.equal(status(striking((at) => at === 7, struck(8, 8))), 0, 'held on to one result');
  const beside = (step, aspect) =>
    striking((at) => at === 7, struck(1, 2, [{ step, aspect, expected: '', got: 'changed' }]));
  t.same([status(beside(2, 'timeout')), status(beside(2, 'count')), status(beside(3, 'timeout'))], [0, 1, 1]);
  update(striking(() => false));
  update(striking((at) => at === 7));
  t.equal(read(), before, 'an update neither drops it nor lists its strikes');
});

t.test('a line stays when its symptom is seen to come and go elsewhere', async (t) => {
  const { update, items } = await opened(t);
  update(runOf([fails('a')]));
  update(runOf([result('a', PASS), fails('b', '1', { intermittent: true })]));
  t.match(items(), [
    { case: 'a', intermittent: true },
    { case: 'b', intermittent: true },
  ]);
});
