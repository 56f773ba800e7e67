import type { Case, Requirement } from './model.js';

export interface Coverage<Listed = Requirement> {
  requirement: Listed;
  cases: string[];
  status: 'covered' | 'untestable' | 'missing';
}

export function coverageOf<Listed extends Pick<Requirement, 'id' | 'untestable'>>(
  requirements: readonly Listed[],
  cases: readonly Pick<Case, 'id' | 'covers'>[],
): Coverage<Listed>[] {
  return requirements.map((requirement) => {
    const ids = cases.filter(({ covers }) => covers.includes(requirement.id)).map(({ id }) => id);
    return {
      requirement,
      cases: ids,
      status: ids.length > 0 ? 'covered' : requirement.untestable ? 'untestable' : 'missing',
    };
  });
}
