// Every report says what was tested.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { identityOf } from '../dist/harness/baseline/identity.js';
import { chooseTargets, mergeResults, render } from '../dist/harness/index.js';
import { systemOf } from '../dist/harness/results/system.js';
import { versionIn } from '../dist/harness/targets/version.js';
import { reporting, scratch, selectcheck } from './helpers.js';
import { PASS, result, resultsOf, runOf } from './made-up.js';

const RUN = ['run', '--filter', 'errors.ebadf.read.poll'];

function script(t, name, body) {
  const path = join(scratch(t), name);
  writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return path;
}

async function runWithVersion(t, version) {
  const file = join(scratch(t), 'targets.yaml');
  writeFileSync(file, JSON.stringify([{ name: 'mine', cc: 'cc', exec: 'env', version }]));
  return reporting(t, [...RUN, '--target', file]);
}

t.test('the version is picked out of what a program prints', async (t) => {
  const samples = {
    'qemu-arm version 7.2.22 (Debian 1:7.2)\nCopyright': 'qemu-arm 7.2.22 (Debian 1:7.2)',
    ' _____\n|__|  |__| 5.1.0\n': 'it 5.1.0',
    '\nfaketime: Version 0.9.10\n': 'faketime 0.9.10',
    'emcc (a gcc-like driver) 3.1.6 ()': 'emcc 3.1.6',
    'valgrind-3.19.0': 'valgrind-3.19.0',
    'v20.17.0': 'it v20.17.0',
    '26f0a5e\n': 'it 26f0a5e',
    '\n': undefined,
  };
  for (const [output, version] of Object.entries(samples)) t.equal(versionIn(output, 'it'), version);
});

t.test("a target's version is in every report and in diff, and not in its identity", async (t) => {
  const [old, current] = [await runWithVersion(t, 'echo emu 1.0'), await runWithVersion(t, 'echo emu 2.0')];
  for (const format of ['pretty', 'markdown', 'html', 'junit', 'tap'])
    t.match(render(old.file, format), 'emu 1.0', format);
  t.match(await selectcheck(['diff', old.out, current.out]), {
    status: 0,
    stdout: /^First: +emu 1.0, .*uname says Linux.*\nSecond: emu 2.0, /,
  });
  t.same(identityOf(old.file.runs[0].target), identityOf(current.file.runs[0].target));
});

t.test('a version command that fails changes nothing else', async (t) => {
  for (const command of ['no-such-program', "sh -c 'echo 1.0; exit 1'"]) {
    const { status, file } = await runWithVersion(t, command);
    t.same([status, file.runs[0].target.version], [0, undefined]);
  }
});

t.test('--exec: a well-known launcher is asked, and any other is only named', async (t) => {
  const body = '[ "$1" != --version ] || { touch "$0.asked"; echo "qemu-new version 9.1"; exit; }; exec "$@"';
  const [known, other] = [script(t, 'qemu-new', body), script(t, 'my-emulator', body)];
  const versionUnder = async (launcher) =>
    (await reporting(t, [...RUN, '--exec', `env A=1 ${launcher}`])).file.runs[0].target.version;
  t.equal(await versionUnder(known), 'qemu-new 9.1');
  t.equal(await versionUnder(other), 'my-emulator (version unknown)');
  t.notOk(existsSync(`${other}.asked`));
});

t.test("--cc takes away the version of the libc that it replaces, but not a launcher's", async (t) => {
  const file = join(scratch(t), 'targets.yaml');
  const targets = [
    { name: 'libc', cc: 'my-gcc', libs: '-lm' },
    { name: 'emulator', exec: 'emu' },
  ];
  writeFileSync(file, JSON.stringify(targets.map((target) => ({ ...target, version: 'ask' }))));
  const chosen = await chooseTargets({ target: [file], cc: 'cc' });
  t.same(
    chosen.map(({ version }) => version),
    [undefined, ['ask']],
  );
});

t.test('shards that ran on different versions merge, and name both', async (t) => {
  const shard = (id, version) => resultsOf(runOf([result(id, PASS)], { version, launcher: 'emu' }));
  const { runs } = mergeResults([shard('a', 'emu 1'), shard('b', 'emu 2'), shard('c', undefined)]);
  t.same(
    runs.map(({ target }) => systemOf(target)),
    ['emu 1 or emu 2, glibc 2.36, x86_64, 64-bit, uname says Linux 6.1'],
  );
});
