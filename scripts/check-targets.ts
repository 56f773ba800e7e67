/**
 * Runs the built-in targets that are named, or all, each against its baseline in ci/baselines and its floors.
 * The baselines hold the default cases only, so --thorough is for the targets that must have no failure at all.
 * --calls narrows the run to some families.
 */
import { parseArgs } from 'node:util';
import { CALLS, exitStatus, loadTargets, readBaseline, render } from '../harness/index.js';
import { shortfalls } from './floors.js';
import { baselinePath, runReferenceTarget, twoAtOnce } from './reference-targets.js';

const { values, positionals: named } = parseArgs({
  options: { thorough: { type: 'boolean' }, calls: { type: 'string', default: CALLS.join() } },
  allowPositionals: true,
});
const calls = CALLS.filter((family) => values.calls.split(',').includes(family));
await twoAtOnce(named.length > 0 ? named : (await loadTargets()).map((target) => target.name), async (name) => {
  const results = await runReferenceTarget(name, {
    thorough: values.thorough,
    calls,
    baseline: await readBaseline(baselinePath(name)),
  });
  process.stdout.write(render(results, 'pretty'));
  const problems = results.runs.flatMap(shortfalls);
  for (const problem of problems) console.log(problem);
  process.exitCode ||= exitStatus(results) || Number(problems.length > 0);
});
