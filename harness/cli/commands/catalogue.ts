/** The commands that only read cases: list, explain, lint and coverage. */
import { allEntries } from '../../cases/model.js';
import {
  CALLS,
  type Case,
  coverageOf,
  findCase,
  load,
  loadRequirements,
  type Requirement,
  selectCases,
} from '../../index.js';
import { capabilitiesNeeded } from '../../plan/needs.js';
import { summariseCase } from '../../report/assemble.js';
import { EXIT } from '../../results/tally.js';
import { count, inWords } from '../../support/text.js';
import { columns, print } from '../console.js';
import { type SelectionFlags, toSelection } from '../options.js';

export async function listCommand(paths: string[], flags: SelectionFlags): Promise<number> {
  print(columns(selectCases(await load(paths), await toSelection(flags)).map(({ id, title }) => [id, title])));
  return EXIT.conforms;
}

function describeRequirement({ id, text, section }: Requirement): string {
  return `${id}: ${text} (${section})`;
}

function describeCase(subject: Case, requirements: readonly Requirement[]): string[] {
  const steps = summariseCase({ ...subject, entries: allEntries(subject) }, false).steps.flatMap(
    ({ step, depth = 0, text, linux, posix, manual }) => {
      const indent = '    '.repeat(depth);
      const expectations = Object.entries({ Linux: linux, POSIX: linux && (posix ?? 'unspecified'), manual });
      return [
        `${String(step).padStart(4)}  ${indent}${text}`,
        ...expectations.flatMap(([who, what]) => (what ? `        ${indent}${`${who}:`.padEnd(7)} ${what}` : [])),
      ];
    },
  );
  return [
    `${subject.id}: ${subject.title}`,
    `${subject.file}:${subject.line}`,
    ...(subject.note ? ['', subject.note.trim()] : []),
    '',
    `Entries: ${allEntries(subject).join(', ')}`,
    ...(subject.thorough ? ['Runs:    only with --thorough'] : []),
    `Needs:   ${capabilitiesNeeded(subject).join(', ') || 'nothing'}`,
    ...subject.references.map((reference) => `See:     ${reference}`),
    ...requirements
      .filter(({ id }) => subject.covers.includes(id))
      .map((requirement) => `Covers:  ${describeRequirement(requirement)}`),
    '',
    ...steps,
  ];
}

export async function explainCommand(id: string, paths: string[]): Promise<number> {
  const [cases, requirements] = [await load(paths), await loadRequirements()];
  const covered = cases.some((subject) => subject.id === id)
    ? undefined
    : coverageOf(
        requirements.filter((each) => each.id === id),
        cases,
      )[0];
  if (!covered) print(describeCase(findCase(cases, id), requirements));
  else
    print([
      describeRequirement(covered.requirement),
      '',
      ...(covered.cases.length > 0 ? covered.cases : [covered.requirement.untestable ?? 'No case covers it.']),
    ]);
  return EXIT.conforms;
}

export async function lintCommand(paths: string[]): Promise<number> {
  print([`${count(selectCases(await load(paths), { thorough: true, calls: CALLS }).length, 'case')}, no problems`]);
  return EXIT.conforms;
}

export async function coverageCommand(paths: string[]): Promise<number> {
  const coverage = coverageOf(await loadRequirements(), await load(paths));
  const rows = coverage.map(({ requirement, cases, status }) => [
    requirement.id,
    {
      covered: inWords(cases, 2),
      untestable: `untestable: ${requirement.untestable}`,
      missing: 'MISSING: no case covers it',
    }[status],
  ]);
  const [covered, missing, untestable] = ['covered', 'missing', 'untestable'].map(
    (status) => coverage.filter((each) => each.status === status).length,
  );
  print([
    ...columns(rows),
    '',
    `${coverage.length} requirements: ${covered} covered, ${missing} missing, ${untestable} untestable`,
  ]);
  return missing ? EXIT.diverges : EXIT.conforms;
}
