/** The findings written up for a reader, short enough for a pull request or a job summary. */
import { type Failure, failuresWhere, linuxDepartures } from '../findings/failures.js';
import { type Finding, findingsIn, isNew } from '../findings/findings.js';
import { mainMismatch, SEVERITIES } from '../findings/mismatches.js';
import { PROFILE_NAMES } from '../language/vocabulary.js';
import { familiesIn, titleOf } from '../results/families.js';
import { leftOutOf, NO_RUNS, warningsAbout } from '../results/gate.js';
import type { CaseSummary, Results, Run } from '../results/schema.js';
import { systemOf } from '../results/system.js';
import { isFixed, showTally, tally } from '../results/tally.js';
import { groupBy, unique } from '../support/collections.js';
import { count, inWords } from '../support/text.js';
import { bugReport } from './bug-report.js';
import { companyText, explainResult, gotText, summariesOf, unconfirmedText } from './explanation.js';
import { clipped, codeBlock, text } from './markdown-text.js';
import { statesOf } from './side-by-side/states.js';
import { agreementText, withLinux } from './side-by-side/text.js';

/** These keep the file under the 65,536 characters that a GitHub comment holds. */
const MOST_IN_FULL = 25;
const MOST_ROWS = 60;
const MOST_DISAGREEMENTS = 20;
const MOST_CHARACTERS = 65_000;

function table(header: readonly string[], rows: readonly string[][], most = MOST_ROWS): string[] {
  const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const rest = rows.length > most ? [`${rows.length - most} more are in report.html.`, ''] : [];
  return [
    row(header),
    row(header.map(() => '---')),
    ...rows.slice(0, most).map((cells) => row(cells.map(text))),
    '',
    ...rest,
  ];
}

function section(title: string, body: readonly string[], whenEmpty?: string): string[] {
  if (body.length === 0 && !whenEmpty) return [];
  return [`## ${title}`, '', ...(body.length > 0 ? body : [whenEmpty ?? '', ''])];
}

class Writer {
  private readonly summaries: Map<string, CaseSummary>;

  constructor(private readonly results: Results) {
    this.summaries = summariesOf(results);
  }

  private overview(): string[] {
    const rows = this.results.runs.map(({ target, results }) => [
      target.name,
      systemOf(target),
      showTally(tally(results, 'linux')),
      showTally({ ...tally(results, 'posix'), unspecified: 0 }),
    ]);
    const warnings = (run: Run): string[] =>
      warningsAbout(run, this.results.profile).flatMap((note) => [`> **${text(run.target.name)}**: ${text(note)}`, '']);
    if (rows.length === 0) return [`> **${NO_RUNS.label}**: ${NO_RUNS.text}`, ''];
    return [
      ...table(['Target', 'System', 'Against Linux', 'Against POSIX'], rows),
      ...this.results.runs.flatMap(warnings),
      ...leftOutOf(this.results.runs).flatMap((sentence) => [`${text(sentence)}.`, '']),
    ];
  }

  private inFull(finding: Finding, withBugReport: boolean): string[] {
    const { heading, rule, severity, layer, targets, cases, members } = finding;
    const [{ result }] = members;
    const summary = this.summaries.get(result.case);
    return [
      `### ${text(heading)}`,
      '',
      ...(rule ? [`${PROFILE_NAMES[this.results.profile]}: ${text(rule)}`, ''] : []),
      `${SEVERITIES[severity]} on ${text(inWords(targets, 8))}. Layer: **${layer}**. ${count(cases.length, 'case')}, such as ${text(result.case)}${summary ? ` (${text(summary.title)})` : ''}:`,
      '',
      ...codeBlock(explainResult(result, summary, this.results.profile).map(clipped)),
      ...(withBugReport ? this.toPaste(finding) : []),
    ];
  }

  /** A code block, which GitHub and GitLab give a copy button. */
  private toPaste(finding: Finding): string[] {
    const report = bugReport(finding, this.results, this.results.profile);
    return [
      '<details><summary>Bug report, ready to paste</summary>',
      '',
      ...codeBlock(report, 'markdown'),
      '</details>',
      '',
    ];
  }

  private inBrief(findings: readonly Finding[]): string[] {
    const rows = findings.map(({ heading, layer, targets, cases, members }) => {
      const reason = members.find(({ result }) => result.baseline?.reason)?.result.baseline?.reason;
      return [reason ? `${heading}: ${reason}` : heading, inWords(targets, 4), layer, inWords(cases, 1)];
    });
    return rows.length > 0 ? table(['Finding', 'On', 'Layer', 'Cases'], rows) : [];
  }

  private departures(from: 'posix' | 'manual'): string[] {
    const { results } = this;
    const failures = linuxDepartures(results.runs, from);
    // What the manual says differs from case to case, even where the symptom is the same.
    const groups =
      from === 'posix'
        ? findingsIn(results, from, ({ linux, posix }) => linux.verdict === 'pass' && posix.verdict === 'fail').map(
            ({ members }) => members,
          )
        : [...groupBy(failures, ({ result }) => result.case).values()];
    const rows = groups.map((group) => {
      const [{ result }] = group;
      const mismatch = mainMismatch(result, from);
      const observed = result.observed?.find(({ step }) => step === mismatch?.step);
      const cases = unique(group.map((failure) => failure.result.case));
      const about = (value: string): string => (mismatch?.aspect === 'result' ? value : `${mismatch?.aspect} ${value}`);
      return [
        this.summaries.get(result.case)?.title ?? '',
        observed?.call ?? '',
        mismatch ? about(mismatch.expected) : '',
        mismatch ? about(gotText(mismatch)) : '',
        inWords(cases, 1),
      ];
    });
    return rows.length > 0
      ? table(
          ['Situation', 'Call', from === 'posix' ? 'POSIX requires' : 'The manual says', 'Linux gives', 'Cases'],
          rows,
        )
      : [];
  }

  /** States with the same answers share a row. */
  private sideBySide(): string[] {
    const runs = this.results.runs
      .map((run) => ({ name: run.target.name, states: statesOf(run, this.summaries) }))
      .filter(({ states }) => states.length > 0);
    if (runs.length === 0) return [];
    const families = familiesIn(this.results.runs);
    const split = runs.flatMap(({ name, states }) =>
      states
        .filter(({ disagrees }) => disagrees)
        .map(({ case: id, answers }) => ({
          name,
          id,
          cells: families.map(
            (each) => answers.filter(({ family }) => family === each).map(withLinux)[0] ?? 'not judged',
          ),
        })),
    );
    const rows = [...groupBy(split, ({ cells }) => cells.join('\n')).values()]
      .sort((a, b) => b.length - a.length)
      .map((same) => [
        inWords(unique(same.map(({ id }) => id)), 1),
        inWords(unique(same.map(({ name }) => name)), 4),
        ...same[0].cells,
      ]);
    const counts = [...groupBy(runs, ({ states }) => agreementText(states))].map(
      ([sentence, same]) =>
        `- ${text(
          inWords(
            same.map(({ name }) => name),
            8,
          ),
        )}: ${sentence}.`,
    );
    return [...counts, '', ...(rows.length > 0 ? table(['States', 'On', ...families], rows, MOST_DISAGREEMENTS) : [])];
  }

  private skips(): string[] {
    const { runs, profile } = this.results;
    const matching = failuresWhere(runs, (result) => result[profile].verdict === 'skip');
    const rows = [...groupBy(matching, ({ result }) => result[profile].reason ?? '')].map(([reason, group]) => [
      reason,
      inWords(unique(group.map(({ run }) => run.target.name)), 4),
      inWords(unique(group.map(({ result }) => result.case)), 1),
    ]);
    return rows.length > 0 ? table(['Reason', 'On', 'Cases'], rows) : [];
  }

  private listed(
    test: (result: Failure['result']) => boolean,
    remark: (result: Failure['result']) => string,
  ): string[] {
    const rows = failuresWhere(this.results.runs, test).map(({ run, result }) => [
      result.case,
      result.entry,
      run.target.name,
      remark(result),
    ]);
    return rows.length > 0 ? table(['Case', 'Entry', 'On', 'Was'], rows) : [];
  }

  write(): string {
    const { profile } = this.results;
    const byVerdict = groupBy(findingsIn(this.results, profile, isNew), ({ verdict }) => verdict);
    const fresh = byVerdict.get('fail') ?? [];
    const known = findingsIn(this.results, profile, (result) => !isNew(result));
    const head = [`# ${titleOf(familiesIn(this.results.runs))}`, '', ...this.overview()];
    const tail = this.afterFailures(known, byVerdict.get('error') ?? []);
    const page = (bugReports: number): string =>
      [...head, ...this.failures(fresh, known.length > 0, bugReports), ...tail].join('\n');
    // The worst findings get their bug reports, in the room that the rest leaves.
    let room = MOST_CHARACTERS - page(0).length;
    const fitting = fresh
      .slice(0, MOST_IN_FULL)
      .filter((each) => (room -= this.toPaste(each).join('\n').length + 1) >= 0);
    return page(fitting.length);
  }

  private failures(fresh: readonly Finding[], hasKnown: boolean, bugReports: number): string[] {
    const elsewhere = bugReports < fresh.length ? ['report.html has a bug report for every finding.', ''] : [];
    const rest =
      fresh.length > MOST_IN_FULL ? ['### Further findings', '', ...this.inBrief(fresh.slice(MOST_IN_FULL))] : [];
    return section(
      `Failures against ${PROFILE_NAMES[this.results.profile]}`,
      [
        ...fresh.slice(0, MOST_IN_FULL).flatMap((each, at) => this.inFull(each, at < bugReports)),
        ...rest,
        ...elsewhere,
      ],
      hasKnown ? 'None outside the baseline.' : 'None.',
    );
  }

  private afterFailures(known: readonly Finding[], errors: readonly Finding[]): string[] {
    const { profile } = this.results;
    return [
      ...section('Side by side', this.sideBySide()),
      ...section('Errors in set-up', this.inBrief(errors)),
      ...section(
        'Verdicts that varied',
        this.listed(
          ({ varies, forms }) => (varies ?? forms) !== undefined,
          ({ varies, forms }) => varies?.join(', ') ?? forms?.join(' or ') ?? '',
        ),
      ),
      ...section(
        'Failures only in company',
        this.listed((result) => result.company !== undefined && result[profile].verdict !== 'fail', companyText),
      ),
      ...section(
        'Seen only once',
        this.listed(
          (result) => unconfirmedText(result[profile]) !== undefined,
          (result) => unconfirmedText(result[profile]) ?? '',
        ),
      ),
      ...section('Known failures', this.inBrief(known)),
      ...section(
        'Known failures that now pass',
        this.listed(isFixed, ({ baseline }) => baseline?.observed ?? ''),
      ),
      ...section('Where Linux departs from POSIX', this.departures('posix'), 'No case of this run shows it.'),
      ...section('Where the manual is wrong', this.departures('manual'), 'No case of this run shows it.'),
      ...section('Skipped', this.skips()),
    ];
  }
}

export function renderMarkdown(results: Results): string {
  return new Writer(results).write();
}
