// Real plans, as seeds for the fuzzer.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from '../../dist/harness/index.js';
import { encodePlan } from '../../dist/harness/plan/encode.js';

const cases = (await load()).filter(({ steps }, index) => steps[0].op !== 'declares' && index % 20 === 0);
for (const subject of cases) {
  const work = [{ number: 0, subject, entries: subject.entries }];
  writeFileSync(join(process.argv[2], subject.id), encodePlan(work, { pace: { scale: 1, stretch: 1 }, jobs: 1 }));
}
