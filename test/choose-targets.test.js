import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { chooseTargets, load, loadTargets, run } from '../dist/harness/index.js';
import { execute, needs, ROOT, scratch, selectcheck } from './helpers.js';

t.test('options change the target that is named', async (t) => {
  t.match(await chooseTargets({ target: ['musl'], exec: 'env A=1', libs: '-lm' }), {
    length: 1,
    0: {
      name: 'musl',
      cc: ['musl-gcc', '-static'],
      exec: ['env', 'A=1'],
      libs: ['-lm'],
      flags: ['--target', 'musl', '--libs', '-lm', '--exec', 'env A=1'],
    },
  });
  t.match(await chooseTargets({ target: ['valgrind'], cc: 'clang' }), {
    length: 1,
    0: { cc: ['clang'], exec: ['valgrind'] },
  });
  const kernel = join(scratch(t, { image: '' }), 'image');
  const [{ boot }] = await chooseTargets({ target: ['linux-arm64'], kernel, console: 'hvc1' });
  t.match(boot.join(' '), new RegExp(`^qemu-system-aarch64 .* -kernel ${kernel} .* -append console=hvc1 quiet`));
});

t.test('where there is nothing to combine, they run beside it', async (t) => {
  for (const name of ['host', 'musl'])
    t.same(
      (await chooseTargets({ target: [name], cc: 'clang' })).map((target) => target.name),
      [name, 'custom'],
    );
});

t.test('what would drop an option or a launcher is refused', async (t) => {
  for (const [choice, message] of [
    [{ target: ['gvisor'], exec: 'env' }, /--exec cannot go with target gvisor/],
    [{ target: ['uml'], ssh: 'board' }, /--ssh cannot go with target uml/],
    [{ target: ['qemu-arm'], kernel: 'image' }, /--kernel cannot go with target qemu-arm/],
    [{ target: ['host', 'musl'], exec: 'env' }, /but not host/],
    [{ console: 'hvc0' }, /--console needs --kernel/],
    [{ kernel: 'image', console: 'ttyS0 init=/x' }, /--console: expected the name of a device/],
    [{ port: 'absent.c' }, /cannot read absent\.c/],
  ])
    await t.rejects(chooseTargets(choice), { name: 'InputError', message });
});

t.test('a target that lacks a download says how to get it', async (t) => {
  const cache = scratch(t);
  const before = process.env.SELECTCHECK_CACHE;
  process.env.SELECTCHECK_CACHE = cache;
  t.teardown(() => (before ? (process.env.SELECTCHECK_CACHE = before) : delete process.env.SELECTCHECK_CACHE));
  for (const name of ['lwip', 'linux-ppc64le']) {
    await t.rejects(run(await load(), { targets: await chooseTargets({ target: [name] }) }), {
      name: 'TargetError',
      message: new RegExp(`needs .*${cache}/.*ci/install-packages\\.sh'? ${name}$`),
    });
  }
  t.notMatch(JSON.stringify(await loadTargets()), /\{(package|cache)\}/);
});

t.test("install-packages.sh runs a target's fetch command, and fails with it", async (t) => {
  const cwd = scratch(t, {
    'mine.yaml': `- { name: good, fetch: [cp, mine.yaml, '{cache}/got'] }\n- { name: bad, fetch: 'false' }\n`,
  });
  const env = { SELECTCHECK_CACHE: cwd, SELECTCHECK_TARGETS_FILE: 'mine.yaml' };
  const install = (name) => execute('bash', [join(ROOT, 'ci/install-packages.sh'), name], { cwd, env });
  t.equal((await install('good')).status, 0);
  t.match(readFileSync(join(cwd, 'got'), 'utf8'), 'name: good');
  t.match(await install('bad'), { status: 3, stderr: /cannot fetch what target bad needs/ });
  t.match(await execute('bash', [join(ROOT, 'ci/install-packages.sh')], { cwd, env }), { status: 2, stderr: /usage/ });
});

t.test('repro --run links --libs after the program, and refuses a port', async (t) => {
  const cwd = scratch(t, { 'fault.c': 'int __wrap_select() { return 5; }\n' });
  execFileSync('sh', ['-c', 'cc -c fault.c && ar rc libfault.a fault.o'], { cwd });
  const repro = (...options) => selectcheck(['repro', 'nfds.zero', '--entry', 'select', '--run', ...options], { cwd });
  t.equal((await repro('--cc', 'cc -Wl,--wrap=select', '--libs', '-L. -lfault')).status, 1);
  t.match(await repro('--port', 'fault.c'), { status: 2, stderr: /--run cannot use a port file/ });
});

t.test('the WASI launcher passes on input, a scratch folder and the status', needs('clang', 'wasm-ld'), async (t) => {
  const cwd = scratch(t, {
    'copy.c': `#include <stdio.h>
int main(void) {
  FILE *file = fopen("/tmp/copy", "w");
  int c = getchar();
  if (c == '!') __builtin_trap();
  fputc(c, file);
  return fclose(file) + 7;
}`,
  });
  const [{ cc, exec }] = await chooseTargets({ target: ['wasi'] });
  execFileSync(cc[0], [...cc.slice(1), 'copy.c', '-o', 'copy.wasm'], { cwd });
  const launch = (input) => execute(exec[0], [...exec.slice(1), 'copy.wasm'], { cwd, input, env: { TMPDIR: cwd } });
  t.match(await launch('x'), { status: 7, stderr: /^$/ });
  t.equal(readFileSync(join(cwd, 'copy'), 'utf8'), 'x');
  t.equal((await launch('!')).status, 134);
});
