export const roundSteps = { title: 'Rounds and sleepers', steps: {} };
