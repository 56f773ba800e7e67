import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { exitStatus, load, mergeResults, readBaseline, run, selectCases } from '../dist/harness/index.js';
import { renderTerminal } from '../dist/harness/report/terminal.js';
import { scratch, selectcheck } from './helpers.js';

const folder = scratch(t, {
  'own.yaml': `
- { id: own.quick, title: Quick, entries: [select], steps: [{ wait: { timeout: 0 }, expect: { returns: 0 } }] }
- { id: own.slow, title: Slow, thorough: true, entries: [select], steps: [{ wait: { timeout: 0 }, expect: { returns: 1 } }] }
`,
});
const file = join(folder, 'own.yaml');
const cases = await load([file]);
const chosen = (selection) => selectCases(cases, selection).map(({ id }) => id);

t.test('a thorough case is chosen only on request', async (t) => {
  t.same(chosen({}), ['own.quick']);
  t.same(chosen({ filters: ['own.*'] }), ['own.quick']);
  t.same(chosen({ thorough: true }), ['own.quick', 'own.slow']);
  t.throws(() => chosen({ filters: ['own.quick', 'own.s*'] }), /only thorough cases match own.s\*; add --thorough/);
  t.throws(() => selectCases(cases.slice(1)), /only thorough cases are in the files named/);
  t.throws(() => chosen({ thorough: 'yes' }), /thorough: expected true or false/);
  t.match((await selectcheck(['list', '--thorough', file])).stdout, /own.slow/);
});

t.test('a run counts what it leaves out, and a baseline keeps it', async (t) => {
  const baseline = await readBaseline(join(folder, 'baseline.yaml'), true);
  const whole = await run(cases, { thorough: true, baseline });
  t.equal(whole.runs[0].leftOut, undefined);
  t.equal(baseline.update(whole).added, 1);
  const before = readFileSync(baseline.path, 'utf8');
  const quick = await run(cases, { baseline, strict: true });
  t.equal(exitStatus(quick), 0);
  t.match(renderTerminal(mergeResults([quick])), '1 slow case left out; --thorough adds them');
  baseline.update(quick);
  t.equal(readFileSync(baseline.path, 'utf8'), before);
});

t.test('the exec that the addon never had is no lost coverage when thorough cases join', async (t) => {
  const all = await load();
  const [file, quick] = [join(folder, 'host.yaml'), ['--filter', 'nfds.zero']];
  const withExec = selectCases(all, { thorough: true }).find(({ steps }) => steps.some(({ args }) => args.exec));
  const gated = (...more) => selectcheck(['run', '--out', join(folder, 'out'), '--baseline', file, ...quick, ...more]);
  t.equal((await gated('--update-baseline')).status, 0);
  t.match(await gated('--thorough', '--filter', withExec.id), { status: 0, stdout: /skipped: lacks exec/ });
});
