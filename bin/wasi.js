// @ts-check
// Runs a WebAssembly program under Node's WASI: node wasi.js PROGRAM [ARGUMENT...]. Its /tmp is TMPDIR.
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { WASI } from 'node:wasi';

const args = process.argv.slice(2);
const wasi = new WASI({ version: 'preview1', args, env: { TMPDIR: '/tmp' }, preopens: { '/tmp': tmpdir() } });
const program = new WebAssembly.Module(readFileSync(args[0] ?? ''));
try {
  process.exitCode = wasi.start(new WebAssembly.Instance(program, { wasi_snapshot_preview1: wasi.wasiImport }));
} catch (error) {
  // A trap is WebAssembly's crash. Node would exit 1, which from a reproducer means a wrong answer.
  console.error(String(error));
  process.exitCode = 134;
}
