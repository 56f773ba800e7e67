/** A finding as Markdown to paste into the target's bug tracker. The report page uses this too. */
import type { Finding } from '../findings/findings.js';
import { mainMismatch } from '../findings/mismatches.js';
import { reproCommand } from '../findings/next.js';
import { type Profile, PROFILE_NAMES } from '../language/vocabulary.js';
import { requirementsFor } from '../results/families.js';
import type { Results } from '../results/schema.js';
import { systemOf } from '../results/system.js';
import { unique } from '../support/collections.js';
import { count } from '../support/text.js';
import { frequencyText, gotText } from './explanation.js';
import { clipped, codeBlock, text } from './markdown-text.js';

export function bugReport({ heading, rule, cases, members }: Finding, results: Results, profile: Profile): string[] {
  const [{ run, result }] = members;
  const summary = results.cases.find(({ id }) => id === result.case);
  const command = reproCommand(result, summary, profile);
  const program = results.reproducers?.find((each) => each.command === command)?.program;
  const step = mainMismatch(result, profile)?.step;
  const mismatches = result[profile].findings?.filter((mismatch) => mismatch.step === step) ?? [];
  const observed = result.observed?.find((each) => each.step === step);
  const seen = frequencyText(result[profile]);
  const evidence = [
    ...(observed ? [`${observed.call} = ${observed.outcome}`] : []),
    ...mismatches.flatMap((mismatch) => [
      `expected  ${mismatch.aspect}: ${mismatch.expected}`,
      `observed  ${mismatch.aspect}: ${gotText(mismatch)}`,
    ]),
    ...(seen ? [`seen in   ${seen}`] : []),
    ...(result.output?.split('\n', 1).map((line) => `printed   ${line}`) ?? []),
  ];
  const requirements = requirementsFor(result, results.requirements, profile);
  const { compiler, launcher = 'none' } = run.target;
  const how = [compiler && `Built with ${compiler}.`, launcher !== 'none' && `Run with ${launcher}.`].filter(Boolean);
  return [
    `# ${text(heading)}`,
    '',
    ...(rule ? [`${PROFILE_NAMES[profile]}: ${text(rule)}`, ''] : []),
    '## Versions',
    '',
    ...unique(members.map((member) => member.run)).map(
      ({ target }) => `- ${text([target.name, systemOf(target)].filter(Boolean).join(': '))}`,
    ),
    '',
    '## Program',
    '',
    ...(how.length > 0 ? [text(how.join(' ')), ''] : []),
    ...(program
      ? codeBlock(program.trimEnd().split('\n'), 'c')
      : ['This prints it:', '', ...codeBlock([command], 'sh')]),
    `## Expected (${PROFILE_NAMES[profile]}) and observed (${text(run.target.name)})`,
    '',
    ...codeBlock(evidence.map(clipped)),
    ...(requirements.length > 0
      ? [
          '## Requirement',
          '',
          ...requirements.map((each) => `- ${text(`${each.text} (${each.source}: ${each.section})`)}`),
          '',
        ]
      : []),
    `Found by selectcheck in ${count(cases.length, 'case')}, such as ${text(result.case)}.`,
  ];
}
