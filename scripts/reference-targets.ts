/** The built-in targets, run as this project's CI and its published reports run them. */
import { $ } from 'zx';
import { CALLS, chooseTargets, load, type Results, run, type RunOptions, TargetError } from '../harness/index.js';
import { packagePath } from '../harness/support/files.js';

export function baselinePath(name: string): string {
  return packagePath('ci', 'baselines', `${name}.yaml`);
}

/** Where this kernel refuses 32-bit programs, i386 runs on the compatibility layer of Debian's, booted in a VM. */
export async function runReferenceTarget(name: string, chosen: RunOptions = {}): Promise<Results> {
  const options = { ...chosen, calls: chosen.calls ?? CALLS };
  const [cases, targets] = [await load(), await chooseTargets({ target: [name] })];
  try {
    return await run(cases, { ...options, targets });
  } catch (error) {
    if (name !== 'i386' || !(error instanceof TargetError) || !error.message.includes('architecture')) throw error;
    console.log("This kernel runs no 32-bit programs, so i386 boots Debian's kernel.");
    const kernel = (await $`bash ${packagePath('ci', 'fetch-kernel.sh')}`).stdout.trim();
    const booted = await chooseTargets({ kernel, cc: targets[0]?.cc?.join(' ') });
    return run(cases, { ...options, targets: booted.map((target) => ({ ...target, name, flags: undefined })) });
  }
}

/** A run mostly sleeps or keeps one processor busy, so two go on at once. The values come in the order of the names. */
export async function twoAtOnce<Value>(
  names: readonly string[],
  work: (name: string) => Promise<Value>,
): Promise<Value[]> {
  const queue = [...names.entries()];
  const values: Value[] = [];
  const lane = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) values[next[0]] = await work(next[1]);
  };
  await Promise.all([lane(), lane()]);
  return values;
}
