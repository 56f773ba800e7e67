// Baselines and logs that were made before the steps of a case changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { fingerprint } from '../dist/harness/cases/fingerprint.js';
import { allSteps } from '../dist/harness/cases/model.js';
import { exitStatus, findCase, judge, load, readBaseline } from '../dist/harness/index.js';
import { readSuperseded } from '../dist/harness/superseded/store.js';
import { ROOT, scratch } from './helpers.js';
import { failing, result, resultsOf, runOf } from './made-up.js';

t.test('an item written under former step numbers is known, and an update renumbers it', async (t) => {
  readSuperseded().push({ id: 'swapped', was: 'a', now: 'b', steps: [2, 1] });
  const item = (step) => `- case: swapped\n  entry: select\n  observed: 'result: 1 at step ${step}' # why\n`;
  const path = join(scratch(t, { 'known.yaml': item(1) }), 'known.yaml');
  const baseline = await readBaseline(path);
  const failingWith = (got) => runOf([result('swapped', failing(got))]);
  t.same(
    ['1', '2'].map((got) => exitStatus(resultsOf(baseline.markRun(failingWith(got), 'linux')))),
    [0, 1],
  );
  t.match(baseline.update(resultsOf(failingWith('1'))), { added: 0, changed: 1 });
  t.match(readFileSync(path, 'utf8'), /# why\n +swapped on select: "result: 1 at step 2"/);
});

t.test('a log is judged by the steps that it ran', async (t) => {
  const log = readFileSync(join(ROOT, 'test/fixtures/format-1/probe.log'));
  const cases = await load();
  const subject = findCase(cases, 'macros.set-twice');
  const edited = [...cases, { ...subject, steps: subject.steps.slice(0, -1) }];
  const print = fingerprint(subject);
  const steps = allSteps(subject.steps).map(({ number }) => number);
  readSuperseded().push({ id: subject.id, was: print, now: print, steps });
  const { results } = (await judge(log, edited)).runs[0];
  t.equal(results.find((each) => each.case === subject.id).linux.verdict, 'pass');
});
