// The linter's rule on layers, and the table of them in the manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Linter } from 'eslint';
import t from 'tap';
import { LAYERS, layers } from '../scripts/eslint-layers.js';
import { ROOT } from './helpers.js';

const config = { files: ['**/*.ts'], plugins: { own: { rules: { layers } } }, rules: { 'own/layers': 'error' } };
const complaints = (file, text) =>
  new Linter({ cwd: ROOT }).verify(text, config, join(ROOT, 'harness', file)).map(({ message }) => message);

t.test('an import from above, a circle and a folder with no place are refused', async (t) => {
  t.same(complaints('judge/new.ts', "import '../cases/model.js';"), []);
  t.match(complaints('cases/new.ts', "await import('../judge/attempt.js');"), [/cases may not import from judge/]);
  t.match(complaints('judge/context.ts', "import './attempt.js';"), [/circle of imports: judge.attempt.ts > /]);
  t.match(complaints('elsewhere/new.ts', ''), [/elsewhere has no place/]);
});

t.test('the manual lists the layers in their order', async (t) => {
  const [section] = /^## The harness[^]*?^## /m.exec(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'));
  t.same(section.match(/(?<=^\| `)[^`]+/gm), LAYERS.toReversed());
});
