// Runs the verdict function against a made-up target, as the scheduler would against a real one.
import { parseCases } from '../dist/harness/index.js';
import { emptyAttempt } from '../dist/harness/judge/attempt.js';
import { recorded } from '../dist/harness/judge/record.js';
import { judgeCase, surveyRun } from '../dist/harness/judge/results.js';

export const MS = 1e6;

export const CASES = await parseCases(`
  id: c$n
  title: t
  covers: [posix.sets.result]
  table: { n: [0, 1, 2, 3, 4, 5, 6, 7] }
  steps: [{ wait: { timeout: 0 }, expect: { returns: 0 } }, { wait: { timeout: 0 }, expect: { returns: 0 } }]`);

const finding = (aspect, got, more) => ({ step: 2, aspect, expected: 'something else', got, ...more });
export const wrong = (got = '1', step = 2) => finding('result', got, { step });
export const KEPT_TIMEOUT = finding('timeout', 'unchanged', { step: 1 });
export const HANG = finding('hang', 'no return', { doubt: 'the watchdog ended it' });
export const LOST_SIGNAL = finding('result', '0', { doubt: 'the signal may have come before the call' });
export const late = (ms) => finding('late', 'late', { doubt: 'it returned late', lasted: ms * MS });

export function judgeAll(records, repeats = 1, mark = undefined) {
  const evidence = { ...surveyRun(records, 'linux', repeats), mark };
  return [...new Set(records.map(({ subject }) => subject))].map((subject) =>
    judgeCase(
      subject,
      records.filter((record) => record.subject === subject),
      evidence,
    ),
  );
}

/**
 * `behave` is given each attempt's `{ id, entry, stretch, before, count }`, where `before` holds the ids of its company
 * and `count` is the number of attempts at that result so far. It returns `{ found, stall, took, obstacle, wasStopped }`.
 * With `share`, all first attempts are made in one worker. With `atOnce`, those of one launch overlap in time.
 */
export function simulate(behave, { cases = 1, entries = ['select'], repeats = 1, share, atOnce, mark } = {}) {
  const records = CASES.slice(0, cases).flatMap((subject) =>
    entries.map((entry) => ({ subject, entry, attempts: [] })),
  );
  let now = 0;
  const make = ({ subject, entry }, purpose, stretch, repeat, previous) => {
    const { attempts } = records.find((record) => record.subject === subject && record.entry === entry);
    const before = [];
    for (let each = previous; each; each = each.previous) before.unshift(each.subject.id);
    const shown = behave({ id: subject.id, entry, stretch, before, count: attempts.length }) ?? {};
    const { found = [], stall = 0, took = MS, obstacle, wasStopped } = shown;
    const span = { from: now, to: now + took };
    if (!atOnce) now += took;
    const attempt = {
      ...emptyAttempt(),
      linux: found.map((each) => ({ ...each })),
      posix: found.filter(({ aspect }) => aspect !== 'late' && aspect !== 'timeout').map((each) => ({ ...each })),
      observed: [1, 2].map((step) => ({ step, call: 'select', outcome: '0' })),
      obstacle,
    };
    const [pace, machine] = [
      { scale: 1, stretch },
      { stall, wasStopped, span },
    ];
    attempts.push(recorded(attempt, { subject, entry, purpose, repeat, pace, machine, previous }));
    return attempts.at(-1);
  };
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (let launches = 0; ; launches++, now += 60_000 * MS) {
      const needs = judgeAll(records, repeat + 1, mark).flatMap((verdict) => verdict.needs);
      if (needs.length === 0) break;
      if (launches > 50) throw new Error('the verdict function is never satisfied');
      let shared;
      for (const { purpose, stretch, company = [], ...job } of needs) {
        const previous = company.reduce((last, each) => make(each, 'company', stretch, repeat, last), undefined);
        if (purpose === 'first' && share) shared = make(job, purpose, stretch, repeat, shared);
        else make(job, purpose, stretch, repeat, previous);
      }
    }
  }
  return { records, results: judgeAll(records, repeats, mark).flatMap((verdict) => verdict.results) };
}
