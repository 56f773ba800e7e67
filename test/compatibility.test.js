// What users have stored, and the API that they have written against, keep working.
// The files in fixtures/format-1 are never regenerated: a new format gets a folder of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { labelOf } from '../dist/harness/bundle/manifest.js';
import * as api from '../dist/harness/index.js';
import { readJson, ROOT, verdicts } from './helpers.js';

const stored = (name) => join(ROOT, 'test/fixtures/format-1', name);
const lines = (name) => readFileSync(stored(name), 'utf8').trim().split('\n');

t.test('every released case keeps its id and its steps, so that old logs can be judged', async (t) => {
  const current = new Set((await api.load()).map(labelOf));
  t.same(
    lines('cases.txt').filter((label) => !current.has(label)),
    [],
    'to change the steps, add a case with a new id',
  );
});

t.test('every released requirement and export is still there', async (t) => {
  const ids = (await api.loadRequirements()).map(({ id }) => id);
  t.same(
    lines('requirements.txt').filter((id) => !ids.includes(id)),
    [],
  );
  t.same(
    lines('exports.txt').filter((name) => !(name in api)),
    [],
  );
});

t.test('stored results, logs and baselines open whole', async (t) => {
  const results = await api.readResults(stored('results.json'));
  t.same(JSON.parse(api.render(results, 'json')), readJson(stored('results.json')));
  const judged = await api.judge(readFileSync(stored('probe.log')), await api.load(), {
    baseline: await api.readBaseline(stored('baseline.yaml')),
  });
  t.same(verdicts(judged.runs[0].results), verdicts(results.runs[0].results));
  t.equal(api.tally(judged.runs[0].results, 'linux').fail, 1);
  t.equal(api.exitStatus(judged), 0);
});
