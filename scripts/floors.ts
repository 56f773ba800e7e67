/** How much a built-in target must be able to judge. A baseline accepts whatever is lacking, so it cannot say. */
import type { Run } from '../harness/results/schema.js';
import { isJudged } from '../harness/results/tally.js';

/** The fewest cases that pass or fail through select, by the start of their ids. */
const FLOORS: Record<string, Record<string, number>> = {
  wasi: { '': 60 },
  lwip: { '': 250, 'wake.': 40, 'timeout.': 50 },
  klibc: { '': 400 },
  'qemu-mips': { '': 700 },
  'qemu-arm-time64': { '': 700 },
  'linux-amd64': { '': 700 },
  'linux-6.12': { '': 700 },
  'linux-arm64': { '': 700 },
  'linux-ppc64le': { '': 700 },
};

/** A real kernel guards against false alarms, so no baseline excuses a failure on it. */
export function shortfalls({ target: { name }, results }: Run): string[] {
  const judged = results.filter(({ entry, linux }) => entry === 'select' && isJudged(linux.verdict));
  const tooFew = Object.entries(FLOORS[name] ?? {}).flatMap(([prefix, floor]) => {
    const { length } = judged.filter((result) => result.case.startsWith(prefix));
    return length < floor
      ? `${name}: ${length} of the cases ${prefix}* were judged through select, and ${floor} must be`
      : [];
  });
  const barred = name.startsWith('linux-') ? ['error', 'fail'] : ['error'];
  const wrong = results.filter(({ linux }) => barred.includes(linux.verdict));
  return [...tooFew, ...wrong.map((result) => `${name}: ${result.linux.verdict} in ${result.case} on ${result.entry}`)];
}
