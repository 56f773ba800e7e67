/** Measures the RAM of a bundle under a small port with threads. The arguments are globs over case ids. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { $ } from 'zx';
import { judge, load, selectCases, writeBundle } from '../harness/index.js';
import { isJudged } from '../harness/results/tally.js';
import { packagePath } from '../harness/support/files.js';

const BUDGET = 256 * 1024;
const WRAPPED = ['malloc', 'calloc', 'realloc', 'free', 'pthread_create', 'pthread_join'];

const filters = process.argv.length > 2 ? process.argv.slice(2) : ['wake.*'];
const system = packagePath('test', 'ports');
const folder = mkdtempSync(join(tmpdir(), 'selectcheck-footprint-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const inFolder = $({ cwd: folder, quiet: true });

const cases = selectCases(await load(), { filters, entries: ['select'] });
writeBundle(cases, folder, { port: join(system, 'port.c') });
// Without position independence the plan's table is constant, as it is in firmware.
const cc = ['cc', '-Os', '-fno-pie', '-no-pie', '-pthread', '-DTINY_THREADS', `-I${system}`];
await inFolder`${cc} -DSC_MAIN=probe_main -nostdlib -r main.c fortified.c built_in_plan.c -o bundle.o`;
const linking = ['-Wl,-z,now', ...WRAPPED.map((name) => `-Wl,--wrap=${name}`)];
await inFolder`${cc} bundle.o ${join(system, 'tiny.c')} ${packagePath('bench', 'footprint.c')} ${linking} -o probe`;

const numbersIn = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);
const [code = 0, data = 0, bss = 0] = numbersIn((await inFolder`size bundle.o`).stdout);
const { stdout: log, stderr: peaks } = await inFolder`./probe`;
const [heap = 0, mainStack = 0, ...helperStacks] = numbersIn(peaks);

// A probe that gave up early would look small.
const [run] = (await judge(log, cases)).runs;
const judged = run?.results.filter(({ linux }) => isJudged(linux.verdict)).length ?? 0;
if (judged === 0 || run?.incomplete) throw new Error('the bundle did not run its cases');

const parts: [string, number][] = [
  ['data', data],
  ['bss', bss],
  ['heap', heap],
  ['main stack', mainStack],
  ...helperStacks.map((bytes, at): [string, number] => [`helper stack ${at + 1}`, bytes]),
];
const total = parts.reduce((sum, [, bytes]) => sum + bytes, 0);
console.log(`${filters.join(' ')}: ${cases.length} cases, ${judged} judged`);
for (const [name, bytes] of [...parts, ['RAM', total], ['code and plan', code]] as const)
  console.log(`${name.padEnd(16)}${(bytes / 1024).toFixed(1).padStart(7)} KB`);
if (total > BUDGET) {
  console.log(`That is more than ${BUDGET / 1024} KB.`);
  process.exitCode = 1;
}
