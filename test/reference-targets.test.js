import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { loadTargets } from '../dist/harness/index.js';
import { shortfalls } from '../dist/scripts/floors.js';
import { spreadReasons } from '../dist/scripts/reasons.js';
import { ROOT, scratch } from './helpers.js';
import { resultsOf } from './made-up.js';

const result = (id, verdict, aspect) => ({
  case: id,
  entry: 'select',
  covers: ['linux.one-rule'],
  linux: { verdict, findings: aspect && [{ aspect, step: 1, expected: 'a', got: 'b' }] },
});
const many = (count, verdict) => Array.from({ length: count }, (_, at) => result(`ready.${at}`, verdict));
const runOf = (name, results) => ({ target: { name }, results });

t.test('a target must judge enough cases, and a kernel may fail none', async (t) => {
  t.same(shortfalls(runOf('wasi', many(60, 'fail'))), []);
  t.match(shortfalls(runOf('wasi', [...many(59, 'pass'), ...many(9, 'skip')])), [/59 of the cases/]);
  t.match(shortfalls(runOf('wasi', [...many(60, 'pass'), result('a', 'error')])), [/error in a/]);
  t.match(shortfalls(runOf('lwip', many(250, 'pass'))), [/wake\./, /timeout\./]);
  t.match(shortfalls(runOf('linux-arm64', [...many(700, 'pass'), result('a', 'fail')])), [/fail in a/]);
});

t.test('a reason spreads within a finding, unless its items disagree', async (t) => {
  const items = [
    ['a', 'early', 'rounds down'],
    ['b', 'early'],
    ['c', 'late', 'one'],
    ['d', 'late', 'another'],
    ['e', 'late'],
    ['f', 'count'],
  ];
  const text = JSON.stringify(items.map(([id, observed, reason]) => ({ case: id, entry: 'select', observed, reason })));
  const path = join(scratch(t, { 'known.yaml': text }), 'known.yaml');
  const results = items.map(([id, aspect]) => result(id, 'fail', aspect));
  t.same(spreadReasons(path, resultsOf(runOf('x', results))), ['e on select: late', 'f on select: count']);
  t.equal(parse(readFileSync(path, 'utf8'))[1].reason, 'rounds down');
});

t.test('every built-in target has a baseline, with a reason for each item', async (t) => {
  for (const { name } of await loadTargets()) {
    const items = parse(readFileSync(join(ROOT, 'ci/baselines', `${name}.yaml`), 'utf8'));
    const unexplained = items.filter((item) => item.case && !item.reason);
    t.same(unexplained, [], name);
  }
});
