import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { replaceFile, replaceFiles } from '../dist/harness/support/files.js';
import { BIN, execute, ROOT, scratch } from './helpers.js';

const STORED = join(ROOT, 'test/fixtures/format-1');
const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
/** Runs selectcheck where no file may grow past so many KiB. */
const limited = (kibibytes, cwd, words) =>
  execute('bash', ['-c', `ulimit -f ${kibibytes}; exec "$0" "$1" ${words}`, process.execPath, BIN], {
    cwd,
    env: { STORED },
  });

t.test('a baseline that cannot be written whole is untouched', async (t) => {
  const files = { 'known.yaml': `${'# a reason that took a day to find\n'.repeat(100)}[]\n` };
  const folder = scratch(t, files);
  const update = `judge "$STORED/probe.log" --baseline known.yaml --update-baseline --out ${scratch(t)}`;
  t.match(await limited(1, folder, update), { status: 2, stderr: /cannot write known.yaml: file too large/ });
  t.same(contents(folder), files);
});

t.test('no report is replaced unless all can be', async (t) => {
  const files = { 'results.json': 'old', 'report.html': 'old', 'junit.xml': 'old' };
  const folder = scratch(t, files);
  const fitsResultsOnly = Math.ceil(statSync(join(STORED, 'results.json')).size / 1024) + 2;
  t.match(await limited(fitsResultsOnly, folder, 'report "$STORED/results.json" --out .'), {
    status: 2,
    stderr: /cannot write report.html: file too large/,
  });
  t.same(contents(folder), files);
});

t.test('standard output that is cut short is an error', async (t) => {
  const commands = ['list > file', 'run --help > file', '--version > /dev/full'];
  for (const ended of await Promise.all(commands.map((words) => limited(1, scratch(t), words))))
    t.match(ended, { status: 2, stderr: /^selectcheck: cannot write to standard output: [a-z ]+\n$/ });
});

t.test('a replaced file keeps its mode and the links to it', async (t) => {
  const folder = scratch(t, { real: 'old' });
  const at = (name) => join(folder, name);
  chmodSync(at('real'), 0o660);
  symlinkSync('real', at('link'));
  symlinkSync('unborn', at('dangling'));
  replaceFile(at('link'), 'new');
  replaceFile(at('dangling'), 'born');
  t.same(contents(folder), { real: 'new', link: 'new', unborn: 'born', dangling: 'born' });
  t.equal(statSync(at('real')).mode & 0o777, 0o660);
  t.ok(lstatSync(at('link')).isSymbolicLink());
  const withOneBad = [at('real'), at('no/such')].map((path) => [path, 'newer']);
  t.throws(() => replaceFiles(withOneBad), { name: 'InputError', message: /no\/such: no such file/ });
  t.same(contents(folder), { real: 'new', link: 'new', unborn: 'born', dangling: 'born' });
});
