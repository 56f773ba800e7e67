// @ts-check
// Runs the `fetch` command of each target that is named as an argument.
import { spawnSync } from 'node:child_process';
import { chooseTargets } from '../bin/api.js';

const file = process.env.SELECTCHECK_TARGETS_FILE;
for (const { name, fetch } of await chooseTargets({ target: process.argv.slice(2), targets: file ? [file] : [] })) {
  const [command, ...words] = fetch ?? [];
  if (command && spawnSync(command, words, { stdio: 'inherit' }).status !== 0) {
    console.error(`selectcheck: cannot fetch what target ${name} needs`);
    process.exit(3);
  }
}
