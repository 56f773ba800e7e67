/** The states in which the families disagree, in words. The report page uses this too. */
import { CALLS } from '../../calls/entry.js';
import { count, inWords } from '../../support/text.js';
import { type Answer, answerText, linuxText } from './agreement.js';
import type { StateAnswers } from './states.js';

export function withLinux(answer: Answer): string {
  const linux = linuxText(answer);
  return answerText(answer) + (linux === undefined ? '' : ` (Linux: ${linux})`);
}

export function agreementText(states: readonly StateAnswers[]): string {
  const families = CALLS.filter((name) => states.some(({ answers }) => answers.some(({ family }) => family === name)));
  const { length } = states.filter(({ disagrees }) => disagrees);
  const all = count(states.length, 'descriptor state');
  return `${inWords(families)} ${length > 0 ? `disagree with each other in ${length} of` : 'agree with each other in'} ${all}`;
}

/** The count, and one example. */
export function agreementLines(states: readonly StateAnswers[]): string[] {
  if (states.length === 0) return [];
  const example = states.find(({ disagrees }) => disagrees);
  if (!example) return [agreementText(states)];
  return [
    `${agreementText(states)}, such as ${example.case}:`,
    ...example.answers.map((answer) => `  ${answer.family.padEnd(6)}  ${withLinux(answer)}`),
  ];
}
