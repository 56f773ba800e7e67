export const deviceSteps = { title: 'Further descriptors', steps: {} };
