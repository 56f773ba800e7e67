// One finding for each cause, and what a finding offers.
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import t from 'tap';
import { findingsIn } from '../dist/harness/findings/findings.js';
import { load, mergeResults, readResults, render, reproducer, run } from '../dist/harness/index.js';
import { unique } from '../dist/harness/support/collections.js';
import { faultySelect, preloaded, readJson, reporting, ROOT } from './helpers.js';
import { failing, PASS, result, resultsOf, runOf } from './made-up.js';

const cases = await load();
const published = await readResults(join(ROOT, 'reports/results.json.gz'));
const released = await readResults(join(ROOT, 'test/fixtures/format-1/results.json'));
const only = (results, name) => ({ ...results, runs: results.runs.filter(({ target }) => target.name === name) });
const headings = (results) => findingsIn(results, 'linux').map(({ heading }) => heading);

for (const [name, results] of Object.entries({ 'published results': published, 'results of a release': released })) {
  for (const profile of ['linux', 'posix']) {
    t.test(
      `${name}, against ${profile}: each member and heading comes once, and examples hold everywhere`,
      async (t) => {
        const findings = findingsIn(results, profile);
        const isBad = (each) => ['fail', 'error'].includes(each[profile].verdict);
        const { length } = results.runs.flatMap((run) => run.results.filter(isBad));
        const folded = findings.flatMap(({ members }) => members.map((each) => each.result));
        t.same([folded.length, new Set(folded).size], [length, length]);
        t.equal(unique(findings.map(({ heading }) => heading)).length, findings.length);
        const failsOn = (target, id) =>
          only(results, target).runs[0].results.some((each) => each.case === id && isBad(each));
        const isSound = ({ heading, targets, members: [{ result }] }) =>
          heading.length <= 100 && targets.every((target) => failsOn(target, result.case));
        t.same(
          findings.filter((each) => !isSound(each)).map(({ heading }) => heading),
          [],
        );
      },
    );
  }
}

t.test("a target's name plays no part", async (t) => {
  const gvisor = only(published, 'gvisor');
  t.same(headings({ ...gvisor, runs: [{ ...gvisor.runs[0], target: { name: 'other' } }] }), headings(gvisor));
});

const TWO_FAULTS = `int poll(struct pollfd *array, nfds_t n, int timeout) {
  struct pollfd *volatile given = array;
  if (!given && n) abort();
  return n ? REAL(poll)(array, n, timeout) : REFUSE(EINVAL);
}`;

t.test('a crash keeps to its own finding, and no wording bears on the folding', async (t) => {
  const filters = ['poll.memory.*', 'timeout.sleep.*', 'timeout.zero.*'];
  const results = await run(cases, { targets: [preloaded(t, TWO_FAULTS)], entries: ['poll'], filters });
  const [crash, ...others] = JSON.parse(render(results, 'findings'));
  const example = { target: 'preloaded', case: 'poll.memory.null-pointer', entry: 'poll' };
  t.match(crash.heading, /^poll crashes/);
  t.same(crash, { heading: crash.heading, layer: 'unknown', example, members: [example] });
  t.match(others, { length: 1, 0: { heading: /^poll gives EINVAL when it has nothing to watch$/ } });
  const SENTENCES = ['expected', 'got', 'detail', 'symptom', 'title', 'call', 'outcome'];
  const reworded = JSON.parse(JSON.stringify(results), (key, value) =>
    SENTENCES.includes(key) ? 'other words' : value,
  );
  t.equal(render(reworded, 'findings'), render(results, 'findings'));
});

t.test("Linux's departure at the urgent mark does not read as blindness to urgent data", async (t) => {
  const options = { entries: ['select'], filters: ['ready.tcp?.*'], profile: 'posix' };
  const blind = preloaded(t, 'SELECT { if (e) FD_ZERO(e); return FORWARD; }');
  const headingOn = async (targets) =>
    findingsIn(await run(cases, { ...options, targets }), 'posix').find(({ cases }) =>
      cases.includes('ready.tcp4.urgent-read'),
    ).heading;
  t.match(await headingOn(undefined), /^A TCP socket is not exceptional .*once the urgent byte is read$/);
  t.notMatch(await headingOn([blind]), 'urgent byte');
});

t.test('errors are folded by the step that broke, and come after the failures', async (t) => {
  const broken = (op, at) =>
    result(`${op}.${at}`, {
      verdict: 'error',
      reason: `step ${at}, "${op}: x${at}", failed`,
      broke: { op, errno: 'EIO' },
    });
  const errors = ['pty', 'eventfd'].flatMap((op) => [1, 2, 3].map((at) => broken(op, at)));
  const results = resultsOf(runOf([...errors, result('a', failing('1'))]));
  t.same(headings(results).slice(1), [
    'The pty step fails with EIO in the set-up',
    'The eventfd step fails with EIO in the set-up',
  ]);
  t.equal(render(results, 'pretty').match(/^ERROR /gm).length, 2);
});

t.test('failures in company are shown once', async (t) => {
  const inCompany = (verdict, name) =>
    [1, 2, 3].map((at) => result(`${name}.${at}`, verdict, { company: ['x select'] }));
  const text = render(resultsOf(runOf([...inCompany(failing('1'), 'failed'), ...inCompany(PASS, 'victim')])), 'pretty');
  t.same(text.match(/^(FAIL|COMPANY) \S+/gm), ['FAIL failed.1', 'COMPANY victim.1']);
  t.match(text, /only after other cases in the same process: 3 cases[^]*also in +victim.2 and victim.3/);
});

t.test('every report says how often a failure came, and what was seen only once', async (t) => {
  const unconfirmed = [{ step: 2, aspect: 'hang', expected: '1', got: 'no return' }];
  const rare = { ...failing('1'), frequency: { seen: 3, attempts: 15 } };
  const results = resultsOf(runOf([result('a', rare), result('b', { ...PASS, unconfirmed })]));
  for (const format of ['pretty', 'markdown', 'tap', 'junit']) {
    t.match(render(results, format), '3 of 15 attempts', format);
    t.match(render(results, format), /never again.*hang at step 2/, format);
  }
});

t.test('targets that fail different cases in the same way get a finding each', async (t) => {
  const on = (name, ...verdicts) =>
    runOf(
      verdicts.map((verdict, at) => result(`t.${at}`, verdict)),
      { name },
    );
  const fails = {
    verdict: 'fail',
    findings: [{ step: 2, aspect: 'result', expected: '0', got: '-1 ENOSYS', stray: [{ value: 'ENOSYS' }] }],
  };
  const findings = findingsIn(resultsOf(on('a', fails, PASS), on('b', PASS, fails), on('c', PASS, fails)), 'linux');
  t.same(
    findings.map(({ heading, targets }) => [heading, targets]),
    [
      ['select gives ENOSYS (as in t.0)', ['a']],
      ['select gives ENOSYS (as in t.1)', ['b', 'c']],
    ],
  );
});

t.test('the terminal shows a finding once, however many targets have it', async (t) => {
  const qemus = { ...published, runs: published.runs.filter(({ target }) => target.name.startsWith('qemu-')) };
  const text = render(qemus, 'pretty');
  t.equal(text.match(/^FAIL /gm).length, headings(qemus).length);
  t.match(text, /^select crashes.* on qemu-x86_64, .*\nLinux: .*\nFAIL nfds\./);
});

t.test('the write-up of all targets still fits a comment', async (t) => {
  const markdown = render(published, 'markdown');
  t.ok(markdown.length < 65_536);
  t.match(markdown, 'Bug report, ready to paste');
});

const bugReportsIn = (results) =>
  new MarkdownIt({ html: true })
    .parse(render(results, 'markdown'), {})
    .flatMap(({ info, content }) => (info === 'markdown' ? content : []));

t.test('a fault that nobody has seen is one finding, with a bug report', async (t) => {
  const faulty = faultySelect(t, 'int n = REAL; if (n < 0 && errno == EBADF) errno = ENOENT; return n;');
  const { file, stdout, out } = await reporting(t, [
    'run',
    '--filter',
    'errors.ebadf.*',
    '--entry',
    'select',
    ...faulty,
  ]);
  const [{ members }, ...others] = findingsIn(file, 'linux');
  t.same(others, []);
  t.ok(members.length > 5);
  t.match(readJson(out, 'findings.json'), { length: 1, 0: { members: { length: members.length } } });
  const { case: id, linux } = members[0].result;
  const [{ step }] = linux.findings;
  const command = `selectcheck repro ${id} --step ${step} --only result`;
  t.match(stdout, `next      ${command}\n`);
  const subject = cases.find((each) => each.id === id);
  const program = reproducer(subject, { entry: 'select', step, only: ['result'] });
  t.same(file.reproducers, [{ command, program }]);
  const [report] = bugReportsIn(mergeResults([file]));
  t.match(report, /^# select gives ENOENT in place of EBADF/);
  t.match(report, /## Versions\n\n- custom: .*Linux[^]*expected +result: -1 EBADF\nobserved +result: -1 ENOENT/);
  t.match(report, /## Requirement\n\n(- .*\n)*- .*gives EBADF/);
  t.ok(report.includes(program));
  const [withoutProgram] = bugReportsIn({ ...file, reproducers: undefined });
  t.ok(withoutProgram.includes(`\`\`\`sh\n${command}\n`));
});

t.test('a green run stores no programs', async (t) => {
  t.equal((await reporting(t, ['run', '--filter', 'errors.ebadf.read.*'])).file.reproducers, undefined);
});
