import { join } from 'node:path';
import t from 'tap';
import * as api from '../dist/harness/index.js';
import { BIN, execute, scratch, selectcheck } from './helpers.js';
import { resultsOf, runOf } from './made-up.js';

const CASE = `- id: mine.a
  title: A
  steps:
    - pipe: [r, w]
    - wait: { read: [r], timeout: 0 }
      expect: { returns: 0 }
`;

t.test('an alias bomb is refused in little memory', async (t) => {
  const lines = Array.from({ length: 40 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`);
  const file = join(scratch(t, { 'bomb.yaml': ['a0: &a0 [x]', ...lines].join('\n') }), 'bomb.yaml');
  t.match(await execute(process.execPath, ['--max-old-space-size=64', BIN, 'lint', file]), {
    status: 2,
    stderr: /bomb.yaml:\d+:\d+: aliases expand to more than the limit/,
  });
});

t.test('what pasting leaves behind is named, with its line', async (t) => {
  const slips = [
    [`\`\`\`yaml\n${CASE}\`\`\`\n`, /:1:1: a Markdown code fence/],
    [`Try this:\n\n~~~\n${CASE}~~~\n`, /:3:1: a Markdown code fence/],
    [`${CASE}\`\`\`\n`, /:7:1: a Markdown code fence/],
    [CASE.replace('id: ', 'id:\u00a0'), /:1:6: a no-break space/],
    [CASE.replace('title: ', 'title:\u00a0'), /:2:9: a no-break space/],
    [CASE.replace('title:', 'title\u00a0:'), /:2:8: a no-break space/],
    [CASE.replace('steps:', 'steps:\u00a0'), /:3:9: a no-break space/],
    [CASE.replace('pipe: ', 'pipe:\u00a0'), /:4:12: a no-break space/],
    [CASE.replace('timeout: ', 'timeout:\u00a0'), /:5:34: a no-break space/],
    [CASE.replace('  title', '\u00a0\u00a0title'), /:2:1: a no-break space/],
    [CASE.replace('  title', '\ttitle'), /:2:1: a tab in the indentation/],
    [CASE.replace('    - wait', '  \t- wait'), /:5:3: a tab in the indentation/],
  ];
  for (const [text, message] of slips) await t.rejects(api.parseCases(text), { name: 'InputError', message }, text);
  const harmless = CASE.replace('title: A', 'title: Note:\u00a05\u00a0ms\n  note: |\n    ```\n    \tcode\n    ```');
  t.match(await api.parseCases(harmless), [{ title: 'Note:\u00a05\u00a0ms' }]);
});

t.test('the API refuses nonsense by name', async (t) => {
  const [cases, [target]] = [await api.parseCases(CASE), await api.chooseTargets({})];
  const folder = scratch(t);
  const nonsense = {
    jobs: [0, -1, 1.5, NaN, '4'],
    timeScale: [0, -1, NaN, Infinity],
    repeat: [0, 0.5],
    shard: [{ index: 0, total: 2 }, { index: 3, total: 2 }, '1/2'],
    entries: [[], ['selekt'], 'select'],
    filters: ['mine.*'],
    profile: ['Linux'],
    targets: [[], ['musl']],
    baseline: ['known.yaml'],
  };
  const calls = [
    ...Object.entries(nonsense).flatMap(([name, values]) =>
      values.map((value) => [name, () => api.run(cases, { [name]: value })]),
    ),
    ['cases', () => api.run(Promise.resolve(cases))],
    ['seconds', () => api.explore({ target, seconds: Infinity })],
    ['scenarios', () => api.explore({ target, scenarios: 0 })],
    ['target', () => api.explore({})],
    ['target', () => api.chooseTargets({ target: 'musl' })],
    ['profile', () => api.judge('', cases, { profile: 'bsd' })],
    ['profile', () => api.diffRuns(runOf([]), runOf([]), 'bsd')],
    ['profile', () => api.tally([], 'bsd')],
    ['step', () => api.reproducer(cases[0], { step: 0 })],
    ['jobs', () => api.writeBundle(cases, folder, { jobs: 0 })],
    ['paths', () => api.load('cases')],
    ['format', () => api.render(resultsOf(), 'pdf')],
    ['results', () => api.exitStatus({})],
  ];
  for (const [name, call] of calls)
    await t.rejects(async () => call(), { name: 'InputError', message: new RegExp(`^${name}: expected`) }, name);
});

t.test('a search that compared nothing is not green', async (t) => {
  const search = ['explore', '--scenarios', '5', '--seed', '1', '--out', scratch(t)];
  t.match(await selectcheck([...search, '--cc', 'cc -O0 -DSC_NO_PSELECT', '--entry', 'pselect']), {
    status: 3,
    stderr: /nothing was compared.*lacks pselect/,
  });
});
