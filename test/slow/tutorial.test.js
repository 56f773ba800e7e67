// Does what the two tutorials tell their reader to do, and checks that the reader would see what they show.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { BIN, execute, needs, ROOT, scratch } from '../helpers.js';

/** In place of the alias from the tutorial's `sh` block, which installs packages and so is not run. */
const SET_UP = 'selectcheck() { "$NODE" "$BIN" "$@"; }; exec 2>&1';
const STATUS = 'echo $?';

/** A command must exit 0, unless the page goes on to show its status. */
function commandsIn(session) {
  const typed = session
    .split(/^\$ /m)
    .slice(1)
    .map((part) => part.trimEnd().split('\n'));
  return typed.flatMap(([command, ...shown], at) => {
    const [next, status] = typed[at + 1] ?? [];
    return command === STATUS ? [] : { command, shown, status: next === STATUS ? Number(status) : 0 };
  });
}

/** A `yaml` block is a file, named in its first line. A `console` block has commands and their output. */
function actionsIn(page) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(yaml|console)\n([^]*?)^```$/gm);
  return [...blocks].flatMap(([, language, text]) =>
    language === 'yaml' ? { file: /^# (\S+)/.exec(text)[1], text } : commandsIn(text),
  );
}

/** The shown lines must be whole neighbouring lines of the output. `...` is any text, or on its own any lines. */
function patternFor(shown) {
  const literal = (text) => text.replace(/[^\w\s]/g, '\\$&');
  const lines = shown.map((line) => (line === '...' ? '(.*\n)*' : `${line.split('...').map(literal).join('.*')}\n`));
  return new RegExp(`^${lines.join('')}`, 'm');
}

async function follow(t, page) {
  const cwd = scratch(t);
  const actions = actionsIn(page);
  t.ok(actions.length > 0);
  for (const { file, text, command, shown, status } of actions) {
    if (file) {
      writeFileSync(join(cwd, file), text);
      continue;
    }
    const env = { NODE: process.execPath, BIN, NO_COLOR: '1' };
    const finished = await execute('bash', ['-c', `${SET_UP}; ${command}`], { cwd, env });
    t.equal(finished.status, status, command, { output: finished.stdout });
    t.match(finished.stdout, patternFor(shown), 'prints what the page shows');
  }
}

const elsewhere = process.arch !== 'x64' && 'the pages show the entries of x86-64';
t.test('the tutorial', { skip: elsewhere || needs('musl-gcc').skip }, (t) => follow(t, 'docs/tutorial.md'));
t.test('the first case', { skip: elsewhere }, (t) => follow(t, 'docs/first-case.md'));
