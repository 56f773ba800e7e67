// One finding for each cause, and what a finding offers.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import t from 'tap';
import { parse } from 'yaml';
import { load, mergeResults, readResults, render, reproducer } from '../dist/harness/index.js';
import { divergencesOf } from '../dist/harness/report/divergences.js';
import { assembleResults } from '../dist/harness/results/assemble.js';
import { groupBy, unique } from '../dist/harness/support/collections.js';
import { faultySelect, reporting, ROOT } from './helpers.js';
import { failing, PASS, result, resultsOf, runOf } from './made-up.js';

const cases = await load();
const stored = await readResults(join(ROOT, 'reports/results.json.gz'));
// With today's descriptions of the cases, as a fresh run would have them.
const published = await assembleResults(stored.runs, cases, 'linux');
const only = (results, name) => ({ ...results, runs: results.runs.filter(({ target }) => target.name === name) });
const headlines = (results) => divergencesOf(results, 'linux').map(({ headline }) => headline);

for (const file of readdirSync(join(ROOT, 'ci/baselines')).filter((name) => /^(gvisor|qemu-)/.test(name))) {
  t.test(`the findings are the causes that ${file} gives, one to one`, async (t) => {
    const items = parse(readFileSync(join(ROOT, 'ci/baselines', file), 'utf8'));
    const reasons = new Map(items.map((item) => [`${item.case} ${item.entry}`, item.reason]));
    const findings = divergencesOf(only(published, file.replace('.yaml', '')), 'linux').map(
      ({ headline, failures }) => ({
        headline,
        reasons: unique(failures.map(({ result }) => reasons.get(`${result.case} ${result.entry}`))),
      }),
    );
    t.ok(findings.length > 5);
    t.same(
      findings.filter(({ reasons }) => reasons.length > 1 || !reasons[0]),
      [],
      'no finding joins two causes',
    );
    const byReason = [...groupBy(findings, ({ reasons }) => reasons[0]).values()];
    t.same(
      byReason.filter(({ length }) => length > 1),
      [],
      'no cause is split',
    );
  });
}

for (const [name, results] of Object.entries({ 'fresh results': published, 'results as stored': stored })) {
  for (const profile of ['linux', 'posix']) {
    t.test(
      `${name}, against ${profile}: each failure and heading comes once, and examples hold everywhere`,
      async (t) => {
        const findings = divergencesOf(results, profile);
        const failures = results.runs.flatMap((run) => run.results.filter((each) => each[profile].verdict === 'fail'));
        const folded = findings.flatMap((finding) => finding.failures.map((each) => each.result));
        t.same([folded.length, new Set(folded).size], [failures.length, failures.length]);
        t.equal(unique(findings.map(({ headline }) => headline)).length, findings.length);
        const failsOn = (target, id) =>
          only(results, target).runs[0].results.some((each) => each.case === id && each[profile].verdict === 'fail');
        const unsound = findings.filter(
          ({ targets, failures: [{ result }] }) => !targets.every((target) => failsOn(target, result.case)),
        );
        t.same(
          unsound.map(({ headline }) => headline),
          [],
        );
        t.ok(
          findings.some(({ targets }) => targets.length > 5),
          'a fault that targets share is one finding',
        );
      },
    );
  }
}

t.test("a target's name plays no part", async (t) => {
  const gvisor = only(published, 'gvisor');
  t.same(headlines({ ...gvisor, runs: [{ ...gvisor.runs[0], target: { name: 'other' } }] }), headlines(gvisor));
});

const wrong = (...findings) => ({ verdict: 'fail', findings: findings.map((finding) => ({ step: 2, ...finding })) });
const inSet = (set, how) => ({ aspect: set, expected: '', got: '', symptom: `a pipe is ${how} the ${set} set` });

t.test('opposite faults stay apart, even where a third is seen with each', async (t) => {
  const handled = (expected, got) => wrong({ aspect: 'handled', expected, got });
  const signals = runOf([result('s.a', handled('{}', '{SIGHUP}')), result('s.b', handled('{SIGHUP}', '{}'))]);
  t.match(headlines(resultsOf(signals)), [/handled when it should not be/, /not handled/]);
  const sets = ['wrongly in', 'missing from'].map((how, at) =>
    result(`p.${at}`, wrong(inSet('read', how), inSet('write', 'missing from'))),
  );
  t.match(headlines(resultsOf(runOf(sets))), [/pipe is wrongly readable/, /pipe is not readable/]);
});

t.test('targets that fail different cases in the same way get a finding each', async (t) => {
  const on = (name, ...verdicts) =>
    runOf(
      verdicts.map((verdict, at) => result(`t.${at}`, verdict)),
      { name },
    );
  const fails = failing('-1 ENOSYS');
  const findings = divergencesOf(resultsOf(on('a', fails, PASS), on('b', PASS, fails), on('c', PASS, fails)), 'linux');
  t.same(
    findings.map(({ headline, targets }) => [headline, targets]),
    [
      ['The call fails with ENOSYS (as in t.0)', ['a']],
      ['The call fails with ENOSYS (as in t.1)', ['b', 'c']],
    ],
  );
});

t.test('the terminal shows a finding once, however many targets have it', async (t) => {
  const qemus = { ...published, runs: published.runs.filter(({ target }) => target.name.startsWith('qemu-')) };
  const text = render(qemus, 'pretty');
  t.equal(text.match(/^FAIL /gm).length, headlines(qemus).length);
  t.match(text, /^select crashes.* on qemu-x86_64, .*\nFAIL nfds\./);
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
  const { file, stdout } = await reporting(t, ['run', '--filter', 'errors.ebadf.*', '--entry', 'select', ...faulty]);
  const [{ failures }, ...others] = divergencesOf(file, 'linux');
  t.same(others, []);
  t.ok(failures.length > 5);
  const { case: id, linux } = failures[0].result;
  const [{ step }] = linux.findings;
  const command = `selectcheck repro ${id} --step ${step} --only result`;
  t.match(stdout, `next      ${command}\n`);
  const subject = cases.find((each) => each.id === id);
  const program = reproducer(subject, { entry: 'select', step, only: ['result'] });
  t.same(file.reproducers, [{ command, program }]);
  const [report] = bugReportsIn(mergeResults([file]));
  t.match(report, /^# The call fails with ENOENT in place of EBADF/);
  t.match(report, /## Versions\n\n- custom: .*Linux[^]*expected +result: -1 EBADF\nobserved +result: -1 ENOENT/);
  t.match(report, /## Requirement\n\n(- .*\n)*- .*gives EBADF/);
  t.ok(report.includes(program));
  const [withoutProgram] = bugReportsIn({ ...file, reproducers: undefined });
  t.ok(withoutProgram.includes(`\`\`\`sh\n${command}\n`));
});

t.test('a green run stores no programs', async (t) => {
  t.equal((await reporting(t, ['run', '--filter', 'errors.ebadf.read.*'])).file.reproducers, undefined);
});
