import { closest, distance } from 'fastest-levenshtein';

/** The end of an "unknown name" message: the nearest name, or else the choices. */
export function suggestion(name: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const word = name.slice(0, 200);
  const nearest = known.find((candidate) => candidate.toLowerCase() === word.toLowerCase()) ?? closest(word, known);
  const isNear = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, word.length / 3);
  if (isNear || known.length > 16) return `; did you mean "${nearest}"?`;
  return `; expected one of ${known.join(', ')}`;
}
