// @ts-check
// Prints what a results.json says of a revision: good, bad or skip, and then why.
// The exit status of the run cannot tell: it may be 0 though the case that matters was skipped, and 1 for --strict.
import { exitStatus, readResults } from '../bin/api.js';

const file = await readResults(process.argv[2] ?? '');
const lenient = { ...file, runs: file.runs.map((run) => ({ ...run, strict: false })) };
const status = exitStatus(lenient);
const results = file.runs.flatMap((run) =>
  run.results.map((result) => ({ ...result[file.profile], coverage: result.coverage })),
);

if (status === 1) console.log('bad a case fails, and no baseline lists that failure');
else if (status !== 0) console.log('skip the run was not whole, so the fault may be hidden');
else if (results.some(({ verdict, coverage }) => verdict === 'skip' && coverage !== 'accepted'))
  console.log('skip a case was skipped; if it always is, leave it out with --filter or --entry, or use a baseline');
else if (!results.some(({ verdict }) => verdict === 'pass' || verdict === 'fail'))
  console.log('skip nothing was judged');
else console.log('good nothing new fails');
