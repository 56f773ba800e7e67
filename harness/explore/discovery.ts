/** Writes a difference down as a case. */
import { stringify } from 'yaml';
import type { Result } from '../results/schema.js';
import type { WrittenStep } from '../steps/descriptor.js';
import { digest } from '../support/files.js';
import type { Cause } from './cause.js';
import type { Difference } from './compare.js';
import { bodyOf, flattened } from './written.js';

export interface Discovery {
  id: string;
  title: string;
  /** A case file, with the reference's outcome as its Linux expectation. */
  yaml: string;
  steps: number;
  /** The target, judged against it. */
  result: Result;
}

function flow(value: unknown): string {
  return stringify(value, {
    collectionStyle: 'flow',
    lineWidth: 0,
    defaultStringType: 'PLAIN',
    blockQuote: false,
  }).trim();
}

function linesOf(steps: readonly WrittenStep[]): string[] {
  return steps.flatMap((step) =>
    Object.entries(step)
      .flatMap(([key, value]) =>
        key === 'meanwhile' ? [`${key}:`, ...linesOf(bodyOf(step))] : `${key}: ${flow(value)}`,
      )
      .map((line, at) => `  ${at === 0 ? '-' : ' '} ${line}`),
  );
}

export function toDiscovery(
  { symptom, circumstances }: Cause,
  { expecting, entry, result }: Difference,
  note: string,
): Discovery {
  const words = symptom
    .toLowerCase()
    .replace(/^(an?|the) /, '')
    .replace(/\b(the|is|a|an) /g, '')
    .replace(/\W+/g, '-')
    .replace(/-$/, '');
  const id = `explored.${words.slice(0, 60)}.${digest(JSON.stringify([entry, expecting])).slice(0, 6)}`;
  const title = `Unlike the reference: ${symptom}${circumstances.length > 0 ? ` (${circumstances.join(', ')})` : ''}`;
  const yaml = [
    `- id: ${id}`,
    `  title: ${JSON.stringify(title)}`,
    `  note: ${JSON.stringify(note)}`,
    `  entries: [${entry}]`,
    '  steps:',
    ...linesOf(expecting).map((line) => `  ${line}`),
    '',
  ].join('\n');
  return { id, title, yaml, steps: flattened(expecting).length, result: { ...result, case: id } };
}
