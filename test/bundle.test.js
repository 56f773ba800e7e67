import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { BIN, EXAMPLES, execute, faultySelect, reporting, scratch, verdicts, withVerdict } from './helpers.js';

const CHOSEN = [
  '--filter',
  'errors.*',
  '--filter',
  'signals.restart.*',
  '--filter',
  'timeout.left-*',
  '--filter',
  'ready.pty.master.*',
  '--filter',
  'header.select',
];

async function bundled(t, args, flags = '') {
  const cwd = join(scratch(t), 'a bundle');
  execFileSync(process.execPath, [BIN, 'bundle', cwd, ...args]);
  execFileSync('sh', ['-c', `cc -std=c99 -pedantic -Wall -Wextra -Werror ${flags} *.c -o probe -pthread`], { cwd });
  return join(cwd, 'probe');
}

const judge = (t, log, ...more) => reporting(t, ['judge', join(scratch(t, { log }), 'log'), ...more]);
const probe = await bundled(t, CHOSEN);
const log = (await execute(probe, [])).stdout;
const clean = await judge(t, log);

t.test('a bundle gives the verdicts of a run, apart from the header, which needs the compiler', async (t) => {
  const run = await reporting(t, ['run', ...CHOSEN]);
  t.equal(clean.status, 0);
  t.same(
    verdicts(clean.results),
    verdicts(run.results).map((line) => (line.startsWith('header') ? line.replaceAll('pass', 'skip') : line)),
  );
  t.match(clean.file.runs[0].target, { kernel: /^Linux/, frontEnd: 'bundle' });
});

t.test('a console log with CRLF, timestamps, colours and boot noise reads the same', async (t) => {
  const lines = log
    .split('\n')
    .map(
      (line, index) =>
        `${index % 7 ? '' : 'usb 1-1: new device\r\n'}[${(index / 100).toFixed(6).padStart(12)}] \x1b[0m${line}\r\n`,
    );
  const noisy = `\0\xffU-Boot 2024.01\r\n${lines.join('')}reboot: Power down`;
  t.same(verdicts((await judge(t, Buffer.from(noisy, 'latin1'))).results), verdicts(clean.results));
  t.same(verdicts((await judge(t, Buffer.from(`\ufeff${log}`, 'utf16le'))).results), verdicts(clean.results));
  t.equal((await reporting(t, ['judge', '-'], { input: log })).status, 0);
});

t.test('a cut-off log gives what it has, names the rest, and does not exit 0', async (t) => {
  const cut = await judge(t, log.slice(0, Math.floor(log.length * 0.6)));
  const { missing } = cut.file.runs[0].incomplete;
  t.equal(cut.status, 3);
  t.ok(cut.results.length > 10 && verdicts(cut.results).every((line) => verdicts(clean.results).includes(line)));
  t.same(
    new Set([...missing, ...cut.results.map((result) => result.case)]),
    new Set(clean.results.map((result) => result.case)),
  );
  t.match(cut.stdout, `missing: ${missing[0]}`);
  t.match(await judge(t, log.slice(log.length >> 1)), { status: 3, stdout: /start of the log is missing/ });
  t.match(await judge(t, log.slice(0, 900)), { status: 3, stdout: /cannot be named/ });
  t.match(await judge(t, 'nothing here'), { status: 2, stderr: /holds no output of a selectcheck bundle/ });
});

t.test('a damaged line is an error, not a pass or a false alarm', async (t) => {
  const { status, results } = await judge(t, log.replace('errno=EBADF', 'errno=EBA[ 1.0] oops\nDF'));
  t.equal(status, 3);
  t.same([withVerdict(results, 'error').length, withVerdict(results, 'fail').length], [1, 0]);
});

t.test('a fault shows through a bundle, with its layer', async (t) => {
  const [, launcher] = faultySelect(t, 'struct timeval copy; if (t) copy = *t, t = &copy; return REAL;');
  const { status, results } = await judge(t, (await execute('sh', ['-c', `${launcher} "$0"`, probe])).stdout);
  t.equal(status, 1);
  t.same(
    new Set(withVerdict(results, 'fail').map(({ entry, layer }) => `${entry} ${layer}`)),
    new Set(['select libc']),
  );
});

t.test('without fork a bundle runs every case that it can, in one process', async (t) => {
  const bare = await bundled(
    t,
    ['--filter', 'errors.*', '--filter', 'signals.mask-*'],
    '-DSC_NO_FORK -DSC_NO_THREADS -DSC_NO_SOCKETS -DSC_NO_LINUX',
  );
  const { status, results } = await judge(t, (await execute(bare, [])).stdout);
  t.same(verdicts([...withVerdict(results, 'fail'), ...withVerdict(results, 'error')]), []);
  t.ok(status === 0 && withVerdict(results, 'pass').length > 80);

  const whole = (await execute(bare, [])).stdout;
  const begins = [...whole.matchAll(/^@sc (\d+)\.pselect begin.*\n/gm)];
  const { 0: line, 1: number, index } = begins[begins.length >> 1];
  const stopped = whole.slice(0, index + line.length);
  const resumed = await judge(t, stopped + (await execute(bare, [number])).stdout);
  t.equal(resumed.results.length, results.length, 'it may go on from the case that it stopped in');
  t.match(await judge(t, stopped + whole), { status: 2, stderr: /two runs/ }, 'but not start over');
});

t.test("a user's cases are named again to judge, and must not have changed", async (t) => {
  const own = (await execute(await bundled(t, [EXAMPLES]), [])).stdout;
  t.match(await judge(t, own), {
    status: 2,
    stderr: /"example.idle-descriptor-cleared", which is not among those given/,
  });
  t.equal((await judge(t, own, EXAMPLES)).status, 0);
  const edited = scratch(t, { 'cases.yaml': readFileSync(EXAMPLES, 'utf8').replace('data: x', 'data: y') });
  t.match(await judge(t, own, edited), { status: 3, stdout: /steps of this case have changed/ });
});
