/** Runs the built-in targets that are named, or all, each against its baseline in ci/baselines. */
import { exitStatus, loadTargets, readBaseline, render } from '../harness/index.js';
import { baselinePath, runReferenceTarget } from './reference-targets.js';

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : (await loadTargets()).map((target) => target.name)) {
  const results = await runReferenceTarget(name, { baseline: await readBaseline(baselinePath(name)) });
  process.stdout.write(render(results, 'pretty'));
  process.exitCode ||= exitStatus(results);
}
