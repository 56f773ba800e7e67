import type { Profile } from '../language/vocabulary.js';
import type { Result } from './schema.js';
import { isFixed, isRegression } from './tally.js';

/** Of several results of one case on one entry, the one to keep. Their order changes no verdict. */
export function worstOf(copies: readonly [Result, ...Result[]], profile: Profile): Result {
  const other = profile === 'linux' ? 'posix' : 'linux';
  const gravestFirst: ((result: Result) => boolean)[] = [
    (result) => isRegression(result, profile),
    (result) => result[profile].verdict === 'error',
    (result) => result[profile].verdict === 'fail',
    (result) => result[profile].verdict === 'pass',
    (result) => result[other].verdict === 'fail',
    (result) => result[other].verdict === 'error',
    (result) => result[other].verdict === 'pass',
    (result) => result[profile].verdict === 'skip',
    (result) => result[other].verdict === 'skip',
    ({ coverage }) => coverage === 'lost',
    ({ coverage }) => coverage === undefined,
    isFixed,
    ({ company }) => company !== undefined,
  ];
  return copies.reduce((worst, result) => {
    const telling = gravestFirst.find((holds) => holds(worst) !== holds(result));
    return telling?.(result) ? result : worst;
  });
}
