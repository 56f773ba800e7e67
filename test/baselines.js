// A baseline in a scratch file, to gate and update with results that are made up.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { exitStatus, readBaseline } from '../dist/harness/index.js';
import { knownFailures, scratch } from './helpers.js';
import { resultsOf } from './made-up.js';

export async function opened(t, text) {
  const path = join(scratch(t, text === undefined ? {} : { 'known.yaml': text }), 'known.yaml');
  const baseline = await readBaseline(path, true);
  const gated = (each, scope) => resultsOf(baseline.markRun(each, 'linux', scope));
  const read = () => (existsSync(path) ? readFileSync(path, 'utf8') : '');
  return {
    baseline,
    gated,
    read,
    status: (each, scope) => exitStatus(gated(each, scope)),
    update: (...runs) => baseline.update(resultsOf(...runs)),
    record: () => parse(read()).find((each) => each.lacks),
    items: () => knownFailures(read()),
  };
}
