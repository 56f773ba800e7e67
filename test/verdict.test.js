// The verdict function, on simulated records. SWEEP_RUNS tries more of them than the usual sample.
import fc from 'fast-check';
import t from 'tap';
import { exitStatus } from '../dist/harness/index.js';
import { warningsAbout } from '../dist/harness/results/gate.js';
import { failureSignature, formsOf } from '../dist/harness/results/tally.js';
import { SEEDED } from './helpers.js';
import { resultsOf, runOf } from './made-up.js';
import { HANG, judgeAll, KEPT_TIMEOUT, late, LOST_SIGNAL, MS, simulate, wrong } from './simulated.js';

const holds = (t, ...parts) =>
  t.doesNotThrow(() => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: Number(process.env.SWEEP_RUNS ?? 150) }));

const VOID = { verdict: 'error', reason: 'it missed its moment', doubt: 'it missed its moment' };
const shapes = fc.record({
  cases: fc.integer({ min: 1, max: 4 }),
  entries: fc.constantFrom(['select'], ['select', 'sys_select']),
  repeats: fc.integer({ min: 1, max: 3 }),
  share: fc.boolean(),
  atOnce: fc.boolean(),
});
const anything = fc.record({
  found: fc.oneof(
    { weight: 4, arbitrary: fc.constant([]) },
    fc.subarray([KEPT_TIMEOUT, wrong('1'), late(900)]),
    fc.constantFrom([wrong('2')], [HANG], [LOST_SIGNAL], [KEPT_TIMEOUT, HANG], [KEPT_TIMEOUT, LOST_SIGNAL]),
  ),
  stall: fc.constantFrom(0, 0, 0, 20 * MS, 200 * MS, 2000 * MS),
  obstacle: fc.option(fc.constantFrom(VOID, { verdict: 'error', reason: 'it broke' }), { nil: undefined, freq: 2 }),
});
/** A target that does whatever the list says, over and over. */
const erratic = fc.array(anything, { minLength: 1, maxLength: 25 }).map((list) => () => {
  let at = 0;
  return () => list[at++ % list.length];
});
const knowingKeptTimeout = (result) => ({
  ...result,
  baseline: { status: String(formsOf(result, 'linux')) === 'timeout: unchanged at step 1' ? 'known' : 'changed' },
});
const isVictim = ({ voided = [] }) => voided.some((reason) => reason.includes('behind a failing case'));

t.test('no further attempt erases a certain failure, unless it shows the result to be a victim', async (t) => {
  holds(t, erratic, shapes, (target, shape) => {
    const { records, results } = simulate(target(), shape);
    return records.every(({ attempts }, at) =>
      attempts.every((attempt) =>
        ['linux', 'posix'].every((profile) => {
          const { verdict, findings = [] } = results[at][profile];
          const isKept = ({ step, got, doubt }) => doubt || findings.some((f) => f.step === step && f.got === got);
          return (
            verdict === 'unspecified' || attempt[profile].every(isKept) || (attempt.previous && isVictim(results[at]))
          );
        }),
      ),
    );
  });
});

t.test('the order of attempts and of results changes nothing', async (t) => {
  const gist = (results) =>
    results
      .map((result) => {
        const { linux, posix, layer, intermittent } = result;
        const judgements = [linux, posix].map((each) => [each.verdict, failureSignature(each), each.frequency]);
        return JSON.stringify([result.case, result.entry, judgements, formsOf(result, 'linux'), layer, intermittent]);
      })
      .sort()
      .join();
  holds(t, erratic, shapes, fc.infiniteStream(fc.nat()), (target, shape, numbers) => {
    const shuffled = (list) =>
      list
        .map((item) => [numbers.next().value, item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item);
    const { records, results } = simulate(target(), shape);
    const mixed = shuffled(records).map((record) => ({ ...record, attempts: shuffled(record.attempts) }));
    return gist(results) === gist(judgeAll(mixed, shape.repeats).flatMap((verdict) => verdict.results));
  });
});

t.test('a steady target gets the same verdicts however its jobs are run', async (t) => {
  const faults = fc.constantFrom([], [wrong()], [HANG], [late(900)], [LOST_SIGNAL], [KEPT_TIMEOUT, HANG]);
  holds(t, fc.array(faults, { minLength: 4, maxLength: 4 }), shapes, (byCase, shape) =>
    simulate(({ id }) => ({ found: byCase[id[1]] }), shape).results.every(
      (result) => failureSignature(result.linux) === failureSignature({ findings: byCase[result.case[1]] }),
    ),
  );
});

t.test('a slow but correct target never fails', async (t) => {
  // The machine stalls as it likes, and the job is held up for as long as the timekeeper.
  const stalls = fc.array(fc.constantFrom(0, 0, 3, 30, 300, 900, 4000), { minLength: 1, maxLength: 12 });
  // The target takes this long over a case, and this long to enter a call.
  const slowness = fc.record({ work: fc.nat(2500), entering: fc.nat(100) });
  holds(t, stalls, slowness, shapes, (list, { work, entering }, shape) => {
    let at = 0;
    const { results } = simulate(({ stretch }) => {
      const stall = list[at++ % list.length];
      const isHung = work + stall > 1000 + 250 * stretch;
      const found = isHung ? [HANG] : stall > 250 ? [late(stall)] : entering > 2 * stretch ** 2 ? [LOST_SIGNAL] : [];
      return { found, stall: stall * MS, took: (work + stall) * MS };
    }, shape);
    return results.every(({ linux, posix }) => linux.verdict !== 'fail' && posix.verdict !== 'fail');
  });
});

t.test('a fault that strikes every so often on a quiet machine fails, once it has struck three times', async (t) => {
  const symptoms = fc.constantFrom(HANG, late(900), LOST_SIGNAL);
  const ways = fc.record({ every: fc.integer({ min: 2, max: 10 }), known: fc.boolean(), needsCompany: fc.boolean() });
  holds(t, symptoms, ways, shapes, (symptom, { every, known, needsCompany }, shape) => {
    let [calls, strikes] = [0, 0];
    const { results } = simulate(
      ({ before }) => {
        const isStruck = (!needsCompany || before.length > 0) && ++calls % every === 0;
        strikes += isStruck;
        return { found: [...(known ? [KEPT_TIMEOUT] : []), ...(isStruck ? [symptom] : [])] };
      },
      { ...shape, repeats: 4 * shape.repeats, mark: knowingKeptTimeout },
    );
    return strikes < 3 || results.some(({ linux }) => linux.findings?.some(({ got }) => got === symptom.got));
  });
});

t.test('a hang that recurs says how often', async (t) => {
  const [{ linux, intermittent }] = simulate(({ count }) => count % 5 === 0 && { found: [HANG] }).results;
  // The first attempt, the one after it, and 14 that follow it up.
  t.match({ linux, intermittent }, { linux: { frequency: { seen: 4, attempts: 16 } }, intermittent: true });
});

t.test('a hang that is seen once is named, and gates only under --strict', async (t) => {
  const once = (stall) => simulate(({ count }) => (count === 0 ? { found: [HANG], stall } : {})).results;
  const status = (results, strict) => exitStatus(resultsOf(runOf(results, {}, { strict })));
  t.match(warningsAbout(runOf(once(0)), 'linux'), [/seen once.*c0 select \(hang: no return at step 2\)/]);
  t.same([status(once(0), false), status(once(0), true)], [0, 1]);
  t.same([warningsAbout(runOf(once(1500 * MS)), 'linux'), status(once(1500 * MS), true)], [[], 0]);
});

t.test('one stall that the timekeeper missed is no recurrence, but three apart are', async (t) => {
  const verdicts = (atOnce) =>
    simulate(({ count }) => (count === 0 ? { found: [late(400)] } : {}), { cases: 3, atOnce }).results.map(
      ({ linux }) => linux.verdict,
    );
  t.same(verdicts(true), ['pass', 'pass', 'pass']);
  t.same(verdicts(false), ['fail', 'fail', 'fail']);
});

t.test('a machine that stalls in every attempt gives an error', async (t) => {
  t.match(simulate(() => ({ found: [late(400)], stall: 400 * MS })).results, [
    { linux: { verdict: 'error', reason: /stalled/ } },
  ]);
});

t.test('a stop from outside voids even a certain finding', async (t) => {
  t.match(simulate(({ count }) => count === 0 && { found: [wrong('-1 EINTR')], wasStopped: true }).results, [
    { linux: { verdict: 'pass' }, voided: [/stopped and continued/] },
  ]);
});

t.test('repeats keep each form of a failure, and each verdict', async (t) => {
  const answers = [
    { found: [wrong('1')] },
    {},
    { found: [wrong('2')] },
    { obstacle: { verdict: 'error', reason: '' } },
  ];
  t.match(simulate(({ count }) => answers[count], { repeats: 4 }).results, [
    {
      varies: ['fail', 'pass', 'fail', 'error'],
      forms: ['result: 1 at step 2', 'result: 2 at step 2'],
      intermittent: true,
    },
  ]);
});

t.test('a result is a victim only if the failing case before it is shown to be the cause', async (t) => {
  const verdicts = (isWrong) =>
    simulate((attempt) => isWrong(attempt) && { found: [wrong()] }, { cases: 3, share: true }).results.map(
      ({ linux }) => linux.verdict,
    );
  t.same(
    verdicts(({ id, before }) => [id, ...before].includes('c1')),
    ['pass', 'fail', 'pass'],
  );
  t.same(
    verdicts(({ before }) => before.length > 0),
    ['pass', 'fail', 'fail'],
  );
});

t.test('a layer is named only on steady evidence', async (t) => {
  const layers = (isWrong, entries, cases = 1) =>
    simulate((attempt) => isWrong(attempt) && { found: [wrong()] }, { entries, cases }).results.map(
      ({ layer }) => layer,
    );
  const failing = (names, entries) => layers(({ entry }) => names.includes(entry), entries);
  const selects = ['select', 'sys_select', 'sys_pselect6'];
  t.same(failing(['select'], selects), ['libc', undefined, undefined]);
  t.same(failing(['select', 'sys_pselect6'], selects), ['kernel', undefined, 'kernel']);
  t.same(failing(['pselect', 'sys_select'], ['pselect', 'sys_select', 'sys_pselect6']), ['libc', 'kernel', undefined]);
  t.same(failing(['select'], ['select', 'pselect']), ['unknown', undefined]);
  const both = ['select', 'sys_select'];
  t.same(
    layers(({ entry, count }) => entry === 'select' && count === 0, both),
    ['unknown', undefined],
  );
  t.same(
    layers(({ entry, count }) => entry === 'select' || count === 1, both),
    ['kernel', 'kernel'],
  );
});

t.test('what a baseline knows is not confirmed, and a strike of what wanders is tried until it goes', async (t) => {
  const attemptsUnder = (baseline, behave) =>
    simulate(behave, { mark: (result) => ({ ...result, baseline }) }).records[0].attempts.length;
  const [known, wandering] = [{ status: 'known' }, { status: 'known', wanders: ['result: wrong'] }];
  t.same(
    [known, { status: 'changed' }].map((baseline) => attemptsUnder(baseline, () => ({ found: [HANG] }))),
    [1, 3],
  );
  t.same(
    [1, Infinity].map((strikes) => attemptsUnder(wandering, ({ count }) => count < strikes && { found: [wrong()] })),
    [2, 8],
  );
});

t.test('a void repeat of a known failure is made again, and is no error', async (t) => {
  const behave = ({ count }) => (count === 1 ? { obstacle: VOID } : { found: [KEPT_TIMEOUT] });
  t.match(simulate(behave, { repeats: 2, mark: knowingKeptTimeout }).results, [{ varies: undefined }]);
});

t.test('what company adds to a failure is a form of its own', async (t) => {
  const behave = ({ before }) => ({ found: [KEPT_TIMEOUT, ...(before.length > 0 ? [wrong()] : [])] });
  t.match(simulate(behave, { cases: 2, share: true }).results[1], {
    linux: { findings: [{ onlyInCompany: undefined }, { onlyInCompany: true }] },
    forms: ['timeout: unchanged at step 1', 'timeout: unchanged at step 1; result: 1 at step 2'],
    company: ['c0 select'],
  });
});
