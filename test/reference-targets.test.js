import t from 'tap';
import { shortfalls } from '../dist/scripts/floors.js';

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
