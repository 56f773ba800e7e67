/** JUnit XML, in the subset that both GitLab and Jenkins read: one suite for each target. */
import { escapeUTF8 } from 'entities/escape';
import type { Profile } from '../language/vocabulary.js';
import { familiesIn } from '../results/families.js';
import { NO_RUNS, type Objection, objectionsTo } from '../results/gate.js';
import type { CaseSummary, Result, Results, Run } from '../results/schema.js';
import { EXIT, failureSignature } from '../results/tally.js';
import { sum } from '../support/collections.js';
import { inWords, printable } from '../support/text.js';
import { explainResult, isUnsteady, placeOf, summariesOf, topicOf } from './explanation.js';

type Kind = 'failure' | 'error' | 'skipped';

interface TestCase {
  kind?: Kind;
  xml: string;
  seconds: number;
}

function element(name: string, attributes: Record<string, string | number | undefined>, content?: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeUTF8(printable(String(value)))}"`,
  );
  return content ? `<${name}${pairs.join('')}>${content}</${name}>` : `<${name}${pairs.join('')}/>`;
}

/** JUnit has no expected failure. As other tools do, a known one is shown as skipped, and says so. */
function outcomeOf(result: Result, profile: Profile): [Kind, string] | undefined {
  const { verdict, reason = '' } = result[profile];
  if (result.baseline?.status === 'known')
    return ['skipped', `known failure: ${result.baseline.reason ?? result.baseline.observed}`];
  if (verdict === 'fail') return ['failure', failureSignature(result[profile])];
  if (verdict === 'error') return ['error', reason];
  return verdict === 'pass' ? undefined : ['skipped', verdict === 'skip' ? reason : 'unspecified by POSIX'];
}

function testCase(run: Run, result: Result, summary: CaseSummary | undefined, profile: Profile): TestCase {
  const [kind, message] = outcomeOf(result, profile) ?? [];
  const lines =
    kind && kind !== 'skipped'
      ? [
          printable(summary?.title ?? ''),
          printable(placeOf(result, summary, profile)),
          ...explainResult(result, summary, profile),
        ]
      : [];
  const inner =
    kind &&
    element(
      kind,
      { message, type: kind === 'skipped' ? undefined : (result.layer ?? kind) },
      escapeUTF8(lines.join('\n')),
    );
  const remarks =
    lines.length === 0 && isUnsteady(result, profile)
      ? element('system-out', {}, escapeUTF8(explainResult(result, summary, profile).join('\n')))
      : '';
  const seconds = sum(result.observed?.map(({ ns = 0 }) => ns) ?? []) / 1e9;
  const names = { classname: `${run.target.name}.${topicOf(result.case)}`, name: `${result.case} [${result.entry}]` };
  return { kind, seconds, xml: element('testcase', { ...names, time: seconds.toFixed(3) }, (inner ?? '') + remarks) };
}

function incompleteness({ target, incomplete }: Run): TestCase[] {
  if (!incomplete) return [];
  const error = element(
    'error',
    { message: incomplete.cause, type: 'incomplete' },
    escapeUTF8(printable(inWords(incomplete.missing, 100))),
  );
  return [
    {
      kind: 'error',
      seconds: 0,
      xml: element('testcase', { classname: target.name, name: 'the run is complete', time: 0 }, error),
    },
  ];
}

function objectionCase(classname: string, { label, text, status }: Objection, at = 0): TestCase {
  const kind = status === EXIT.diverges ? 'failure' : 'error';
  const inner = element(kind, { message: `${label}: ${text}`, type: label });
  const name = at > 0 ? `${label} (${at + 1})` : label;
  return { kind, seconds: 0, xml: element('testcase', { classname, name, time: 0 }, inner) };
}

function totals(tests: readonly TestCase[]): Record<string, string | number> {
  const of = (kind: Kind): number => tests.filter((test) => test.kind === kind).length;
  return {
    tests: tests.length,
    failures: of('failure'),
    errors: of('error'),
    skipped: of('skipped'),
    time: sum(tests.map(({ seconds }) => seconds)).toFixed(3),
  };
}

function properties(run: Run): string[] {
  const { version, kernel, libc, architecture, compiler, launcher } = run.target;
  const calls = familiesIn([run]).join();
  const facts = Object.entries({
    version,
    kernel,
    libc,
    architecture,
    compiler,
    launcher,
    calls,
    excluded: run.excluded,
  });
  const known = facts.flatMap(([name, value]) => (value ? element('property', { name, value }) : []));
  return known.length > 0 ? [element('properties', {}, known.join(''))] : [];
}

export function renderJunit(results: Results): string {
  const summaries = summariesOf(results);
  const suites = results.runs.map((run) => ({
    name: run.target.name,
    head: properties(run),
    tests: [
      ...run.results.map((result) => testCase(run, result, summaries.get(result.case), results.profile)),
      ...incompleteness(run),
      ...objectionsTo(run, results.profile).map((objection, at) => objectionCase(run.target.name, objection, at)),
    ],
  }));
  if (suites.length === 0)
    suites.push({ name: 'selectcheck', head: [], tests: [objectionCase('selectcheck', NO_RUNS)] });
  const lines = (items: string[]): string => ['', ...items, ''].join('\n');
  const body = suites.map(({ name, head, tests }) =>
    element('testsuite', { name, ...totals(tests) }, lines([...head, ...tests.map(({ xml }) => xml)])),
  );
  // Jenkins' schema has no "skipped" on the root.
  const root = element(
    'testsuites',
    { name: 'selectcheck', ...totals(suites.flatMap(({ tests }) => tests)), skipped: undefined },
    lines(body),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
