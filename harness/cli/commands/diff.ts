import { existsSync } from 'node:fs';
import { familyOf } from '../../calls/entries.js';
import { type Change, diffRuns, InputError, isWorse, type Profile, readResults, type Run } from '../../index.js';
import { familiesIn } from '../../results/families.js';
import { systemOf } from '../../results/system.js';
import { EXIT, isJudged } from '../../results/tally.js';
import { groupBy } from '../../support/collections.js';
import { suggestion } from '../../support/suggestion.js';
import { count, inWords } from '../../support/text.js';
import { print } from '../console.js';

const HEADINGS: Record<Change['kind'], string> = {
  regressed: 'Regressions',
  'fails-differently': 'Failing differently',
  fixed: 'Fixed',
  verdict: 'Other changes of verdict',
  observation: 'Same verdict, other observation',
  added: 'Only in the second',
  removed: 'Only in the first; a regression where it was judged',
};

async function runsIn(argument: string): Promise<Run[]> {
  const [, path = argument, name] = (existsSync(argument) ? null : /^(.+)#([^#]+)$/.exec(argument)) ?? [];
  const { runs } = await readResults(path);
  const chosen = runs.filter(({ target }) => name === undefined || target.name === name);
  if (chosen.length === 0)
    throw new InputError(
      `${path} has no target${
        name
          ? ` "${name}"${suggestion(
              name,
              runs.map(({ target }) => target.name),
            )}`
          : ''
      }`,
    );
  return chosen;
}

/** Two single runs are compared whatever their names; otherwise targets are paired by name. */
function pairUp(before: readonly Run[], after: readonly Run[]): [Run, Run][] {
  const areSingle = before.length === 1 && after.length === 1;
  const pairs = before.flatMap((old) =>
    after
      .filter(({ target }) => areSingle || target.name === old.target.name)
      .map((current): [Run, Run] => [old, current]),
  );
  if (pairs.length === 0)
    throw new InputError('the two files have no target in common; pick one from each, as in results.json#musl');
  return pairs;
}

function describeChanges(kind: Change['kind'], changes: readonly Change[]): string[] {
  const heading = `${HEADINGS[kind]} (${changes.length})`;
  if (kind === 'added' || kind === 'removed')
    return [
      `${heading}: ${inWords(
        changes.map((change) => `${change.case} ${change.entry}`),
        5,
      )}`,
      '',
    ];
  const lines = changes.flatMap(({ case: id, entry, before, after, steps }) => [
    `  ${id}  ${entry}  ${before === after ? before : `${before} -> ${after}`}`,
    ...steps
      .slice(0, 2)
      .flatMap((step) => [
        `    ${step.call}`,
        `      - ${step.before ?? 'not reached'}`,
        `      + ${step.after ?? 'not reached'}`,
      ]),
    ...(steps.length > 2 ? [`    and ${count(steps.length - 2, 'more step')}`] : []),
  ]);
  return [heading, ...lines, ''];
}

/** A family that only one side ran gets one sentence, in place of its thousands of results. */
function apartFromFamilies(changes: readonly Change[], old: Run, current: Run): [rest: Change[], lines: string[]] {
  const [before, after] = [familiesIn([old]), familiesIn([current])];
  // A run with no results has dropped no family in particular.
  if (before.length === 0 || after.length === 0) return [[...changes], []];
  const dropped = before.filter((family) => !after.includes(family));
  const added = after.filter((family) => !before.includes(family));
  const within = (families: readonly string[]) => (change: Change) => families.includes(familyOf(change.entry) ?? '');
  const lost = changes.filter(within(dropped)).filter(isWorse).length;
  const gained = changes.filter(within(added));
  const failing = gained.filter((change) => change.after === 'fail').length;
  const lines = [
    dropped.length > 0 &&
      `${lost > 0 ? 'Coverage lost: ' : ''}${inWords(dropped)} ran only in the first, with ${count(lost, 'judged result')}`,
    added.length > 0 &&
      `${inWords(added)} ran only in the second, which is no regression: ${count(gained.length, 'result')}, ${failing} failing`,
  ];
  const isApart = within([...dropped, ...added]);
  return [changes.filter((change) => !isApart(change)), lines.filter((line) => line !== false)];
}

function describeSystems(old: Run, current: Run): string[] {
  const [before, after] = [systemOf(old.target), systemOf(current.target)];
  if (before === after) return before ? [`Both:   ${before}`] : [];
  return [`First:  ${before || 'not recorded'}`, `Second: ${after || 'not recorded'}`];
}

export async function diffCommand(first: string, second: string, { profile }: { profile: Profile }): Promise<number> {
  const [before, after] = [await runsIn(first), await runsIn(second)];
  const pairs = pairUp(before, after);
  let regressions = 0;
  for (const [old, current] of pairs) {
    const changes = diffRuns(old, current, profile);
    const [rest, aboutFamilies] = apartFromFamilies(changes, old, current);
    const byKind = groupBy(rest, ({ kind }) => kind);
    const worse = changes.filter(isWorse).length;
    regressions += worse;
    for (const kind of Object.keys(HEADINGS) as Change['kind'][])
      print(byKind.has(kind) ? describeChanges(kind, byKind.get(kind) ?? []) : []);
    print([
      ...aboutFamilies,
      ...describeSystems(old, current),
      `${old.target.name} -> ${current.target.name}: ${count(changes.length, 'change')}, ${count(worse, 'regression')}`,
    ]);
  }
  const unpaired = (runs: readonly Run[]): Run[] => runs.filter((run) => !pairs.flat().includes(run));
  const losses = [
    ...unpaired(before).map(({ target }) => `${target.name} is missing from the second`),
    ...after.flatMap(({ target, incomplete }) =>
      incomplete ? `${target.name} is incomplete in the second: ${incomplete.cause}` : [],
    ),
  ];
  const idle = pairs.filter(([, { results }]) => !results.some((result) => isJudged(result[profile].verdict)));
  print([
    ...unpaired(after).map(({ target }) => `${target.name}: only in the second, so not compared`),
    ...before.flatMap(({ target, incomplete }) =>
      incomplete ? `${target.name} is incomplete in the first: ${incomplete.cause}` : [],
    ),
    ...losses.map((loss) => `Regression: ${loss}`),
    ...idle.map(([, { target }]) => `${target.name}: nothing judged in the second`),
  ]);
  if (regressions + losses.length > 0) return EXIT.diverges;
  return idle.length > 0 ? EXIT.targetTrouble : EXIT.conforms;
}
