#!/usr/bin/env node
// @ts-check
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';

const TROUBLE = 3;
const AMPLE_DESCRIPTORS = 128;

/** @type {() => boolean} */
function hasFewDescriptors() {
  const opened = [];
  try {
    while (opened.length < AMPLE_DESCRIPTORS) opened.push(openSync(devNull, 'r'));
    return false;
  } catch (error) {
    return String(error).includes('EMFILE');
  } finally {
    opened.forEach((fd) => closeSync(fd));
  }
}

// Left to Node, this would exit 1, which reads as a divergence.
process.on('uncaughtException', (error) => {
  console.error(`selectcheck: could not go on: ${(process.env.SELECTCHECK_DEBUG && error.stack) || error.message}`);
  process.exit(TROUBLE);
});

// Short of descriptors, Node's loader blames a package that it "cannot find".
process.on('exit', (status) => {
  if (status === TROUBLE && hasFewDescriptors())
    console.error('selectcheck: too few files may be open at once here; raise the limit with "ulimit -n 1024"');
});

const { COMMAND_FOLDER, importBuilt } = await import('./stamp.js');
const { main } = /** @type {typeof import('../harness/cli/main.js')} */ (
  await importBuilt(`${COMMAND_FOLDER}/main.js`)
);
await main(process.argv);
