/** The C for a step that is no wait, and that the probe reports on. */
import type { Deed } from '../c/scene.js';
import { block, cString, lines, operand, uses } from '../c/text.js';
import { memory } from '../checks/state.js';
import type { AnyStep } from '../language/step.js';
import { descriptorOf } from '../steps/index.js';
import type { Writer } from './scene.js';
import { StepSite } from './site.js';
import {
  announcement,
  enclosed,
  isChecked,
  mayCrash,
  outcomeAssertions,
  ruleAssertions,
  SHOWN_RESULT,
  verdict,
} from './verdict.js';

/** A step that is not checked is only made, and must succeed unless it is allowed to fail. */
function merelyMade(step: AnyStep, { before = [], result, after = [] }: Deed, scene: Writer): string[] {
  if (descriptorOf(step).onlyLooks) return [];
  const mayFail = !scene.isJudged(step) || scene.outcomes(step).some(({ errno, blocks }) => errno ?? blocks);
  const made = mayFail
    ? `if (${operand(result ?? '')} < 0) perror(${cString(`${step.op}, as is allowed`)});`
    : `must(${result});`;
  const all = mayCrash(step, scene, lines(...before, result && made, ...after));
  return lines(...before).length > 0 ? block('', all) : all;
}

export function observe(step: AnyStep, deed: Deed, scene: Writer): string[] {
  const { before = [], result, after = [], intact = [] } = deed;
  const site = new StepSite(step, scene, result !== undefined);
  site.intact.push(...intact);
  const returning = scene.outcomes(step).filter(({ crash }) => !crash);
  const assertions = [
    ...(scene.isJudged(step) ? outcomeAssertions(site, scene, returning, ['any']) : []),
    ...ruleAssertions(step, scene, { ...memory, aspect: 'memory' }, memory.c(site)),
  ].map((each) => ({ ...each, isDoubtful: each.isDoubtful || scene.mayHaveDrained(step) }));
  if (!isChecked(step, scene)) return merelyMade(step, deed, scene);
  if (scene.isWhole && !step.expect && result && lines(...before).length === 0)
    return [`check("step ${step.number}, ${step.op}, succeeds", ${operand(result)} >= 0);`];
  const conditions = assertions.map(({ holds }) => holds).join('\n');
  const taken = site.take(conditions);
  const shown = [...(result ? [SHOWN_RESULT] : []), ...taken.shown(conditions)];
  const report = verdict(step, scene, assertions, shown);
  return enclosed(
    step,
    scene,
    lines(
      announcement(step, scene, assertions),
      taken.before,
      mayCrash(
        step,
        scene,
        lines(...before, result && `int n = ${result};`, uses(report.join('\n'), 'error') && 'int error = errno;'),
      ),
      taken.after,
      ...after,
      taken.later,
      report,
    ),
  );
}
