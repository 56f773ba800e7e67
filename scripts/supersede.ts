/** Keeps the steps of the cases in FOLDER, an earlier copy of cases/, wherever today's differ. See docs/cases.md. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loadCases } from '../harness/catalogue.js';
import { supersede } from '../harness/superseded/record.js';
import { readSuperseded, writeSuperseded } from '../harness/superseded/store.js';

try {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('usage: node dist/scripts/supersede.js FOLDER');
  const topics = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'requirements')
    .map(({ name }) => join(folder, name));
  if (topics.length === 0) throw new Error(`${folder} is not a copy of cases/`);
  const records = supersede(readSuperseded(), await loadCases(topics), await loadCases());
  writeSuperseded(records);
  console.log(`cases/superseded.json holds ${records.length} records`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
