/** What a bundle prints about itself, so that its log can be judged with nothing else at hand. */
import { allSteps, type Case } from '../cases/model.js';
import { isRecord } from '../support/collections.js';
import { digest } from '../support/files.js';

function withSortedKeys(_key: string, value: unknown): unknown {
  return isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

/** Changes with the steps of a case. Its expectations may be corrected, and an old log judged anew. */
export function fingerprint(subject: Case): string {
  const steps = allSteps(subject.steps).map(({ op, args, body }) => [op, args, body?.length]);
  return digest(JSON.stringify(steps, withSortedKeys)).slice(0, 8);
}

export function labelOf(subject: Case): string {
  return `${subject.id}:${fingerprint(subject)}`;
}

export function parseLabel(label: string): { id: string; print: string } {
  const [id = '', print = ''] = label.split(':');
  return { id, print };
}
