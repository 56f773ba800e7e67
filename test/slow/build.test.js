import { appendFileSync, cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import * as entryPoint from 'selectcheck';
import * as api from '../../dist/harness/index.js';
import { execute, ROOT, scratch } from '../helpers.js';

const oneCase = (id) =>
  `- { id: ${id}, title: A, covers: [linux.libc.fortified-macros], steps: [{ wait: { timeout: 0 }, expect: { returns: 0 } }] }\n`;

/** The package with no dist/, and with one case, which keeps its build quick. */
function copyPackage(folder, further = []) {
  for (const part of ['package.json', 'targets.yaml', 'bin', 'harness', 'cases/requirements', ...further])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'cases/one.yaml'), oneCase('one.first'));
  return folder;
}

t.test('the entry point exports all of the API', async (t) => {
  t.same(Object.keys(entryPoint), Object.keys(api), 'a new name goes into bin/api.js too');
  t.equal(entryPoint.InputError, api.InputError);
});

t.test('a checkout picks up edits, also when runs overlap', async (t) => {
  const root = copyPackage(scratch(t), ['package-lock.json']);
  const list = () => execute(process.execPath, [join(root, 'bin/selectcheck.js'), 'list']);
  t.match(await list(), { status: 0, stdout: /^one\.first/ });

  appendFileSync(join(root, 'harness/cli/main.ts'), "console.error('edited');\n");
  writeFileSync(join(root, 'cases/one.yaml'), oneCase('one.second'));
  for (const finished of await Promise.all([list(), list()]))
    t.match(finished, { status: 0, stdout: /^one\.second/, stderr: /^edited\n/ });

  appendFileSync(join(root, 'cases/one.yaml'), '- { idd: x }\n');
  t.match(await list(), { status: 2, stderr: /one\.yaml:2:/ }, 'a broken case is not hidden by the last good build');

  appendFileSync(join(root, 'harness/cli/main.ts'), 'const = ;\n');
  const broken = await list();
  t.match(broken, { status: 3, stderr: /harness\/cli\/main\.ts:\d+/ });
  t.notMatch(broken.stderr, /^ +at /m);
});

t.test('an install that was never built offers the API, and its folder is not written to', async (t) => {
  const cwd = scratch(t, { 'use.mjs': "import { load } from 'selectcheck';\nconsole.log((await load())[0].id);\n" });
  const installed = join(cwd, 'node_modules/selectcheck');
  mkdirSync(installed, { recursive: true });
  copyPackage(installed);
  const env = { SELECTCHECK_CACHE: join(cwd, 'the cache') };
  t.match(await execute(process.execPath, ['use.mjs'], { cwd, env }), { status: 0, stdout: 'one.first\n' });
  t.notOk(existsSync(join(installed, 'dist')));
});
