export const processSteps = { title: 'Processes', steps: {} };
