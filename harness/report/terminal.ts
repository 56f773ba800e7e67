/** What a run prints for a person. */
import picocolors from 'picocolors';
import { linuxDepartures } from '../findings/failures.js';
import { type Finding, findingsIn, isNew } from '../findings/findings.js';
import { type Profile, PROFILE_NAMES, PROFILES } from '../language/vocabulary.js';
import { leftOutOf, NO_RUNS, notesOn, objectionsTo } from '../results/gate.js';
import type { CaseSummary, Result, Results, Run } from '../results/schema.js';
import { systemOf } from '../results/system.js';
import { failureSignature, isFixed, showTally, tally } from '../results/tally.js';
import { groupBy, unique } from '../support/collections.js';
import { count, inWords, printable } from '../support/text.js';
import { explainResult, placeOf, summariesOf, unconfirmedText } from './explanation.js';
import { statesOf } from './side-by-side/states.js';
import { agreementLines } from './side-by-side/text.js';

type Colours = ReturnType<typeof picocolors.createColors>;

const MOST_OTHER_CASES = 5;

function alsoIn([, ...others]: readonly string[], { dim }: Colours): string[] {
  return others.length > 0 ? [dim(printable(`  ${'also in'.padEnd(9)} ${inWords(others, MOST_OTHER_CASES)}`))] : [];
}

/** A finding, with its simplest case in full and the others by name. */
function findingLines(
  { heading, rule, verdict, targets, cases, members }: Finding,
  summaries: Map<string, CaseSummary>,
  profile: Profile,
  colours: Colours,
): string[] {
  const { red, yellow, bold, dim } = colours;
  const [{ run, result: example }] = members;
  const summary = summaries.get(example.case);
  const entries = members.flatMap((each) =>
    each.run === run && each.result.case === example.case ? each.result.entry : [],
  );
  const names = `${example.case}  ${entries.join(', ')}  on ${run.target.name}`;
  const where = targets.length > 1 ? ` on ${inWords(targets)}` : '';
  return [
    bold(printable(`${heading}: ${count(cases.length, 'case')}${where}`)),
    ...(rule ? [printable(`${PROFILE_NAMES[profile]}: ${rule}`)] : []),
    `${verdict === 'fail' ? red('FAIL') : yellow('ERROR')} ${printable(names)}  ${dim(printable(placeOf(example, summary, profile)))}`,
    ...explainResult(example, summary, profile).map((line) => `  ${line}`),
    ...alsoIn(cases, colours),
    '',
  ];
}

class RunPrinter {
  constructor(
    private readonly run: Run,
    private readonly profile: Profile,
    private readonly summaries: Map<string, CaseSummary>,
    private readonly colours: Colours,
  ) {}

  /** The entries of a case that ended alike share a heading. */
  private blocks(label: string, results: readonly Result[], inFull: number): string[] {
    const alike = groupBy(
      results,
      (result) =>
        `${result.case} ${failureSignature(result[this.profile])} ${result[this.profile].reason} ${result.company?.join()}`,
    );
    return [...alike.values()].flatMap((same, index) => {
      const [first] = same;
      const summary = this.summaries.get(first.case);
      const names = printable(
        `${first.case}  ${same.map(({ entry }) => entry).join(', ')}  on ${this.run.target.name}`,
      );
      const heading = `${label} ${names}  ${this.colours.dim(printable(placeOf(first, summary, this.profile)))}`;
      return index < inFull
        ? [heading, ...explainResult(first, summary, this.profile).map((line) => `  ${line}`), '']
        : [heading];
    });
  }

  /** The first in full, and the other cases by name. */
  private folded(label: string, results: readonly Result[]): string[] {
    const cases = unique(results.map((result) => result.case));
    const first = this.blocks(
      label,
      results.filter((result) => result.case === cases[0]),
      Infinity,
    );
    return [...first.slice(0, -1), ...alsoIn(cases, this.colours)];
  }

  private where(test: (result: Result) => boolean): Result[] {
    return this.run.results.filter(test);
  }

  details(): string[] {
    const { yellow, green } = this.colours;
    const sections = [
      this.blocks(
        yellow('VARIES'),
        this.where(({ varies, forms }) => (varies ?? forms) !== undefined),
        Infinity,
      ),
      this.folded(
        yellow('COMPANY'),
        this.where((result) => result.company !== undefined && result[this.profile].verdict !== 'fail'),
      ),
      this.blocks(
        yellow('ONCE'),
        this.where((result) => unconfirmedText(result[this.profile]) !== undefined),
        MOST_OTHER_CASES,
      ),
      this.blocks(green('FIXED'), this.where(isFixed), 0),
    ];
    return sections
      .filter((lines) => lines.length > 0)
      .flatMap((lines) => (lines.at(-1) === '' ? lines : [...lines, '']));
  }

  private remarks(): string[] {
    const { incomplete } = this.run;
    const skips = groupBy(
      this.where((result) => result[this.profile].verdict === 'skip'),
      (result) => result[this.profile].reason ?? '',
    );
    const amount = (test: (result: Result) => boolean, noun: string, rest: string): string[] => {
      const { length } = this.where(test);
      return length > 0 ? [`${count(length, noun)} ${rest}`] : [];
    };
    const cases = (from: 'posix' | 'manual'): number =>
      unique(linuxDepartures([this.run], from).map(({ result }) => result.case)).length;
    return [
      ...[...skips].map(([reason, { length }]) => `${length} skipped: ${reason}`),
      ...amount(({ baseline }) => baseline?.status === 'known', 'failure', 'known from the baseline'),
      ...amount(isFixed, 'baseline item', 'now passing; --update-baseline removes them'),
      ...amount(
        ({ baseline }) => baseline?.status === 'fixed' && baseline.intermittent === true,
        'intermittent baseline item',
        'passed this time',
      ),
      ...amount(({ company }) => company !== undefined, 'result', 'failed in a shared process, but not alone'),
      ...amount(
        ({ voided, company }) => voided !== undefined && !company,
        'result',
        'took a further attempt, the first being void',
      ),
      ...amount(
        ({ fewRounds }) => fewRounds !== undefined,
        'result',
        'passed with time for under half of the rounds; --time-scale allows more',
      ),
      ...(cases('posix') > 0 ? [`as Linux does, it departs from POSIX in ${count(cases('posix'), 'case')}`] : []),
      ...(cases('manual') > 0 ? [`as Linux does, it contradicts the manual in ${count(cases('manual'), 'case')}`] : []),
      ...agreementLines(statesOf(this.run, this.summaries)),
      ...leftOutOf([this.run]),
      ...notesOn(this.run, this.profile),
      ...(incomplete ? [`INCOMPLETE: ${incomplete.cause}`] : []),
      ...(incomplete?.missing.length ? [`missing: ${inWords(incomplete.missing, 12)}`] : []),
    ];
  }

  summary(): string[] {
    const { red, green, bold, dim } = this.colours;
    const { name } = this.run.target;
    const objections = objectionsTo(this.run, this.profile);
    const isSound = objections.length === 0 && !this.run.incomplete;
    const tallies = PROFILES.map((profile) => {
      const counts = tally(this.run.results, profile);
      const text = `  ${PROFILE_NAMES[profile]}  ${showTally(counts)}`;
      return profile !== this.profile
        ? dim(text)
        : counts.fail + counts.error > 0 || !isSound
          ? red(text)
          : green(text);
    });
    const identity = printable(systemOf(this.run.target));
    const cases = count(unique(this.run.results.map((result) => result.case)).length, 'case');
    return [
      `${bold(printable(name))}: ${cases}  ${dim(identity)}`,
      ...tallies,
      ...this.remarks().map((remark) => `  ${printable(remark)}`),
      ...objections.map(({ label, text }) => `  ${red(label)}: ${printable(text)}`),
    ];
  }
}

export function renderTerminal(results: Results, colour = false): string {
  const summaries = summariesOf(results);
  const { profile } = results;
  const colours = picocolors.createColors(colour);
  const printers = results.runs.map((run) => new RunPrinter(run, profile, summaries, colours));
  const findings = findingsIn(results, profile, isNew);
  return [
    ...findings.flatMap((finding) => findingLines(finding, summaries, profile, colours)),
    ...printers.flatMap((printer) => printer.details()),
    ...printers.flatMap((printer) => printer.summary()),
    ...(printers.length === 0 ? [`${NO_RUNS.label}: ${NO_RUNS.text}`] : []),
    '',
  ].join('\n');
}
