import { join } from 'node:path';
import t from 'tap';
import { execute, faultySelect, scratch, selectcheck } from '../helpers.js';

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

t.test('sleepers that are slow to start get the time for it', async (t) => {
  const folder = scratch(t, {
    'slow.yaml': `
- id: own.sleepers
  title: Sleepers
  entries: [select]
  steps:
    - channel: [r, w]
    - wait: { read: [r], timeout: 1s, sleepers: 60 }
      meanwhile: [write: { fd: w, data: x }]
      expect: { returns: 1 }
`,
    'slow.c': `
#include <pthread.h>
#include <unistd.h>
int __real_pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *how, void *(*run)(void *), void *with) {
  usleep(25000);
  return __real_pthread_create(thread, how, run, with);
}`,
  });
  const object = join(folder, 'slow.o');
  t.equal((await execute('cc', ['-c', join(folder, 'slow.c'), '-o', object])).status, 0);
  const target = ['--cc', 'cc', '--libs', `${object} -Wl,--wrap=pthread_create`];
  const { status, stdout } = await selectcheck(['run', join(folder, 'slow.yaml'), '--out', folder, ...target]);
  t.match({ status, stdout }, { status: 0, stdout: /Linux +1 pass, 0 fail/ });
});
