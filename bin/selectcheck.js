#!/usr/bin/env node
// @ts-check

/** Status 1 would read as a divergence, and it is what Node gives an error that nothing catches. @type {(error: unknown) => never} */
function giveUp(error) {
  const cause = error instanceof Error ? (process.env.SELECTCHECK_DEBUG && error.stack) || error.message : error;
  const advice = /EMFILE/.test(String(cause)) ? '; raise the limit with "ulimit -n 1024"' : '';
  console.error(`selectcheck: could not go on: ${cause}${advice}`);
  process.exit(3);
}
process.on('uncaughtException', giveUp);

const { importBuilt } = await import('./stamp.js');
const { main } = /** @type {typeof import('../harness/cli/main.js')} */ (await importBuilt('harness/cli/main.js'));
await main(process.argv);
