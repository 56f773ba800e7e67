// The folding of failures, against planted faults. `npm run folding` uses all of them.
import { join } from 'node:path';
import t from 'tap';
import { execute, ROOT } from '../helpers.js';

// A random draw from among the faults that make nothing hang, and so run quickly.
const FAULTS = [
  'writes-whole-fd-set',
  'consumes-urgent-byte',
  'null-timeout-expires',
  'count-failed-socket-once',
  'null-device-refused',
];

t.test('a fault alone is one finding, and two unrelated faults share none', async (t) => {
  const { status, stdout, stderr } = await execute(process.execPath, [
    join(ROOT, 'dist/scripts/folding.js'),
    '--pairs',
    '2',
    ...FAULTS,
  ]);
  t.match(stdout, /^[45] of 5 faults give one finding.*\n0 of 2 pairs share a finding$/m, stderr);
  t.equal(status, 0);
});
