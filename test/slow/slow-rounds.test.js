import { join } from 'node:path';
import t from 'tap';
import { faultySelect, scratch, selectcheck } from '../helpers.js';

t.test('the rounds that a measurement needs are no hang, though they outlast its time', async (t) => {
  const folder = scratch(t, {
    'slow.yaml': `
- id: own.measured
  title: Measured
  entries: [select]
  steps:
    - repeat: { times: 200, for: 10ms, measure: memory }
      each: [{ wait: { timeout: 0 }, expect: { returns: 0 } }]
      expect: { returns: { max: 3 } }
`,
  });
  const slow = faultySelect(t, 'struct timeval delay = {0, 110000}; real(0, 0, 0, 0, &delay); return REAL;');
  const { status, stdout } = await selectcheck(['run', join(folder, 'slow.yaml'), '--out', folder, ...slow]);
  t.match({ status, stdout }, { status: 0, stdout: /Linux +1 pass, 0 fail/ });
});
