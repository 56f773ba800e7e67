import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import t from 'tap';
import { eventually, EXAMPLES, needs, reporting, scratch, selectcheck, withVerdict } from '../helpers.js';

const failures = ({ results }) =>
  withVerdict(results, 'fail').map((result) => `${result.case} ${result.entry} ${result.layer}`);

t.test("musl's unchanged timeout is laid to the libc", needs('musl-gcc'), async (t) => {
  const finished = await reporting(t, ['run', '--cc', 'musl-gcc -static', '--filter', 'timeout.left-after-signal']);
  t.same([finished.status, failures(finished)], [1, ['timeout.left-after-signal select libc']]);
  t.match(
    finished.stdout,
    /select\(4, \{r\}, NULL, NULL, \{5, 0\}\) = -1 EINTR after .*\n {2}timeout +Linux: reduced +got: unchanged \{5, 0\} +POSIX: pass\n {2}layer +libc: .*\n {2}next +selectcheck repro timeout.left-after-signal --step 3 --only timeout\n/,
  );
  t.equal((await selectcheck(['repro', 'timeout.left-after-signal', '--run', '--target', 'musl'])).status, 1);
});

t.test("QEMU's abort at nfds 1025 is laid to the kernel", needs('qemu-aarch64', 'aarch64-linux-gnu-gcc'), async (t) => {
  const finished = await reporting(t, [
    'run',
    '--target',
    'qemu-aarch64',
    '--filter',
    'nfds.oversized.1024',
    '--filter',
    'nfds.zero',
  ]);
  t.same(
    failures(finished),
    ['select', 'pselect', 'sys_pselect6'].map((entry) => `nfds.oversized.1024 ${entry} kernel`),
  );
  t.match(finished.file.runs[0].target, {
    architecture: /aarch64/,
    launcher: 'qemu-aarch64',
    compiler: /^aarch64-linux-gnu-gcc/,
  });
});

t.test(
  "so is gVisor's urgent data",
  process.getuid() === 0 ? needs('runsc') : { skip: 'runsc needs root' },
  async (t) => {
    const finished = await reporting(t, [
      'run',
      '--target',
      'gvisor',
      '--filter',
      'wake.tcp4.urgent.blocking',
      '--entry',
      'select,sys_select',
    ]);
    t.same(
      failures(finished),
      ['select', 'sys_select'].map((entry) => `wake.tcp4.urgent.blocking ${entry} kernel`),
    );
  },
);

const kernel = process.env.SELECTCHECK_TEST_KERNEL;
t.test(
  '--kernel boots an image and reads its console',
  kernel ? needs('qemu-system-x86_64') : { skip: 'needs SELECTCHECK_TEST_KERNEL=$(ci/fetch-kernel.sh)' },
  async (t) => {
    const { status, file, results } = await reporting(t, [
      'run',
      '--kernel',
      kernel,
      '--filter',
      'ready.{tcp4,pty.slave,proc}.*',
    ]);
    t.same([status, withVerdict(results, 'pass').length], [0, results.length]);
    t.equal(file.runs[0].target.kernel, `Linux ${kernel.split('vmlinuz-')[1]}`);
  },
);

t.test("a user's target file, with a copy step", async (t) => {
  const board = scratch(t);
  const definition = `- name: board\n  cc: [cc, -O1]\n  copy: cp {probe} ${board}/{name}\n  exec: env ${board}/{name}\n  cleanup: rm ${board}/{name}\n  time-scale: 2\n`;
  const cwd = scratch(t, {
    'my targets.yml': Buffer.from(`\ufeff${definition}`, 'utf16le'),
    'bad.yaml': '- name: x\n  exce: y\n',
  });
  for (const choice of [
    ['--targets', 'my targets.yml', '--target', 'board'],
    ['--target', 'my targets.yml'],
  ]) {
    t.match(await reporting(t, ['run', EXAMPLES, ...choice], { cwd }), {
      status: 0,
      file: { runs: [{ target: { name: 'board', timeScale: 2 } }] },
    });
  }
  t.same(readdirSync(board), []);
  t.match(await selectcheck(['run', '--targets', 'bad.yaml'], { cwd }), {
    status: 2,
    stderr: /bad.yaml:2:3: unknown key "exce"; did you mean "exec"/,
  });
});

t.test('one target that cannot start does not cost the results of the others', async (t) => {
  const { status, file } = await reporting(t, ['run', EXAMPLES, '--target', 'host', '--exec', 'false']);
  t.equal(status, 3);
  t.match(file.runs, [{ results: [{ linux: { verdict: 'pass' } }] }, { incomplete: { cause: /never reported/ } }]);
});

t.test('an ssh target, against an sshd on loopback', needs('/usr/sbin/sshd', 'ssh', 'ssh-keygen'), async (t) => {
  const [folder, remoteTmp] = [scratch(t), scratch(t)];
  const port = await new Promise((done) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port: free } = server.address();
      server.close(() => done(free));
    });
  });
  for (const key of ['host', 'user'])
    execFileSync('ssh-keygen', ['-q', '-N', '', '-t', 'ed25519', '-f', join(folder, key)]);
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${folder}/host`,
    `AuthorizedKeysFile ${folder}/user.pub`,
    'StrictModes no',
    'PidFile none',
    'PasswordAuthentication no',
    `SetEnv TMPDIR=${remoteTmp}`,
  ];
  writeFileSync(join(folder, 'config'), settings.join('\n'));
  writeFileSync(join(folder, 'known'), `[127.0.0.1]:${port} ${readFileSync(join(folder, 'host.pub'))}`);
  // sshd needs this folder when it runs as root.
  if (process.getuid() === 0 && !existsSync('/run/sshd')) mkdirSync('/run/sshd');
  const sshd = spawn('/usr/sbin/sshd', ['-D', '-e', '-f', join(folder, 'config')]);
  t.teardown(() => sshd.kill());
  let log = '';
  sshd.stderr.on('data', (text) => (log += text));
  t.ok(await eventually(() => log.includes('listening')), log);

  const destination = (key) =>
    `-F none -p ${port} -i ${folder}/${key} -o IdentitiesOnly=yes -o UserKnownHostsFile=${folder}/known 127.0.0.1`;
  const { status, results } = await reporting(t, [
    'run',
    '--ssh',
    destination('user'),
    '--exec',
    `env "X=a b; touch ${remoteTmp}/evaluated"`,
    '--filter',
    'signals.mask-*',
    '--filter',
    'ready.file.*',
  ]);
  t.same([status, withVerdict(results, 'pass').length], [0, results.length]);
  t.same(readdirSync(remoteTmp), [], 'nothing is left on the other machine');
  t.match(await reporting(t, ['run', EXAMPLES, '--ssh', destination('host')]), {
    status: 3,
    stderr: /cannot copy the probe over ssh\n.*Permission denied/,
  });
});
