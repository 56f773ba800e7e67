import { describeStep } from '../cases/describe.js';
import type { Case } from '../cases/model.js';
import { type Complaints, declarationsOf } from '../targets/headers.js';
import { type Attempt, emptyAttempt } from './attempt.js';

/** With no `complaints`, there was no compiler to ask. */
export function judgeHeaderCase(subject: Case, complaints: Complaints | undefined): Attempt {
  if (!complaints)
    return {
      ...emptyAttempt(),
      obstacle: { verdict: 'skip', reason: 'lacks a <sys/select.h> that a compiler with __typeof__ can check' },
    };
  const declarations = declarationsOf(subject);
  const suspicions = declarations.flatMap((step) => {
    const detail = complaints.get(step);
    return detail
      ? {
          step: step.number,
          line: step.line,
          aspect: 'header',
          expected: `${step.args.name} declared`,
          got: 'missing or different',
          detail,
        }
      : [];
  });
  const observed = declarations.map((step) => ({
    step: step.number,
    call: describeStep(step),
    outcome: complaints.has(step) ? 'does not compile' : 'compiles',
  }));
  return { ...emptyAttempt(), linux: suspicions, posix: suspicions, observed };
}
