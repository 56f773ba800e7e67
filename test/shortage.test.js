import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import t from 'tap';
import { BIN, execute, scratch } from './helpers.js';

/** Runs one case in a shell, after `preparation`. */
function runAfter(preparation, out, { wrapper = [], env } = {}) {
  const run = [process.execPath, BIN, 'run', '--cc', 'cc', '--filter', 'nfds.zero', '--out', out];
  const [command, ...words] = [...wrapper, 'bash', '-c', `${preparation} && exec "$@"`, '-', ...run];
  return execute(command, words, { env });
}

t.test('with few descriptors, a run works or says why not', async (t) => {
  for (const limit of [24, 48]) {
    const { status, stdout, stderr } = await runAfter(`ulimit -n ${limit}`, join(scratch(t), 'out'));
    t.notMatch(stderr, /^ +at /m);
    if (status === 0) t.match(stdout, /Linux +[1-9]\d* pass, 0 fail/);
    else t.match({ status, stderr }, { status: 3, stderr: /ulimit -n/ }, `at ${limit}`);
  }
});

// The mounts are made in a namespace of the run's own, and end with it.
const wrapper = ['unshare', '--mount'];
const canMount = { skip: spawnSync('unshare', ['--mount', 'true']).status !== 0 && 'needs a mount namespace' };

t.test('a read-only /tmp has a fallback', canMount, async (t) => {
  const preparation = 'mount -t tmpfs none /var/tmp && mount --bind /tmp /tmp && mount -o remount,bind,ro /tmp';
  t.match(await runAfter(preparation, '/var/tmp/out', { wrapper, env: { TMPDIR: '' } }), { status: 0 });
});

t.test('a full TMPDIR is named as the cause', canMount, async (t) => {
  const [full, out] = [scratch(t), join(scratch(t), 'out')];
  for (const size of ['4k', '64k']) {
    const preparation = `mount -t tmpfs -o size=${size} none "$TMPDIR"`;
    const { status, stderr } = await runAfter(preparation, out, { wrapper, env: { TMPDIR: full } });
    t.match({ status, stderr }, { status: 3, stderr: /no space/i });
    t.notMatch(stderr, /^ +at /m);
  }
});
