/** What the build does after tsc: bundles the report page, and stores what is derived from the cases. */
import { buildSync } from 'esbuild';
import { writeSnapshot } from '../harness/cases/catalogue.js';
import { InputError } from '../harness/support/errors.js';
import { packagePath } from '../harness/support/files.js';

buildSync({
  entryPoints: ['main.ts', 'style.css'].map((name) => packagePath('harness/report/page', name)),
  outdir: packagePath('dist/page'),
  bundle: true,
  minify: true,
});
await writeSnapshot().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
});
