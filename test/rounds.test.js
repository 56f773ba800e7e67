import { join } from 'node:path';
import t from 'tap';
import { chooseTargets, load, parseCases, render, run } from '../dist/harness/index.js';
import { faultySelect, scratch } from './helpers.js';

const FAULTS = {
  // It looks, and only later listens for what is new.
  'races.entry.brief': `
    fd_set asked = *r;
    struct timeval zero = {0, 0}, gap = {0, 20000};
    int found = real(nfds, r, w, e, &zero);
    if (found) return found;
    *r = asked;
    if (real(nfds, r, w, e, &gap)) { FD_ZERO(r); return real(0, 0, 0, 0, t); }
    *r = asked;
    return REAL;`,
  'endurance.calls.brief': 'static int calls; if (++calls == 20) return errno = ENOMEM, -1; return REAL;',
  'endurance.memory.ebadf': 'void *volatile kept = malloc(200000); int n = REAL; if (n >= 0) free(kept); return n;',
  'endurance.sleepers.brief':
    'static int in; if (__sync_add_and_fetch(&in, 1) > 8) return errno = ENOMEM, -1; return REAL;',
  'endurance.calls.idle': 'static int calls; if (++calls == 5) abort(); return REAL;',
};

// One library holds them all, since building it takes longer than the runs.
const [, exec] = faultySelect(
  t,
  Object.values(FAULTS)
    .map((body, index) => `if (atoi(getenv("FAULT")) == ${index}) { ${body} }`)
    .join('\n') + 'return REAL;',
);
const cases = await load();

for (const [index, id] of Object.keys(FAULTS).entries()) {
  t.test(`${id} catches its fault`, async (t) => {
    const targets = await chooseTargets({ exec: `${exec} FAULT=${index}` });
    const { runs } = await run(cases, { targets, filters: [id], entries: ['select', 'pselect'], thorough: true });
    t.same(
      runs[0].results.map(({ entry, linux }) => `${entry} ${linux.verdict}`),
      ['select fail', 'pselect pass'],
    );
  });
}

t.test('steps that cannot run in rounds are refused', async (t) => {
  const repeat = (steps) => `{ repeat: { times: 2, for: 1s }, each: [${steps}] }`;
  const refusals = [
    ['{ wait: { sweep: 1ms }, meanwhile: [pause: 1ms] }', /directly in a "repeat"/],
    [repeat(repeat('wait: { timeout: 0 }')), /cannot hold another/],
    [repeat('pipe: [r, w], wait: { timeout: 0 }, close: r'), /both make and close "w"/],
    [repeat('wait: { timeout: 0, sleepers: 2 }'), /cannot be nested/],
    [
      '{ repeat: { times: 2, for: 1s, measure: memory }, each: [{ wait: {}, meanwhile: [pause: 1ms] }], expect: { returns: 0 } }',
      /cannot start a thread/,
    ],
    ['wait: { read: [3..5], timeout: 0, sleepers: 2, apart: true }', /a number for each sleeper/],
  ];
  for (const [steps, message] of refusals) {
    const folder = scratch(t, { 'bad.yaml': `- { id: bad, title: Bad, steps: [${steps}] }` });
    await t.rejects(load([join(folder, 'bad.yaml')]), message);
  }
});

t.test('a pass that had time for few of its rounds says so', async (t) => {
  const timed = await parseCases(`
    id: rounds.$name
    title: t
    table: [{ name: all, times: 2, for: 5s }, { name: few, times: 1000, for: 5ms }]
    steps:
      - repeat: { times: $times, for: $for }
        each: [{ wait: { timeout: 1ms }, expect: { returns: 0 } }]`);
  const results = await run(timed, { entries: ['select'] });
  const [all, few] = results.runs[0].results;
  t.equal(all.fewRounds, undefined);
  t.match(few.fewRounds, /^\d+ of 1000 at step 1$/);
  t.match(render(results, 'pretty'), '1 result passed with time for under half of the rounds');
});
