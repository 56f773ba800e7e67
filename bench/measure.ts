import { spawnSync } from 'node:child_process';

/** `statuses` are those that count as having worked. */
export function execute([command = '', ...args]: readonly string[], statuses: readonly number[] = [0]): string {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (status === null || !statuses.includes(status))
    throw new Error(`${command} ${args.slice(0, 8).join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** The median time of each command. They take turns, so that a change in the machine's load falls on all alike. */
export function medianSeconds(rounds: number, commands: readonly string[][], statuses?: readonly number[]): number[] {
  const times = commands.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, words] of commands.entries()) {
      const start = performance.now();
      execute(words, statuses);
      times[at]?.push((performance.now() - start) / 1000);
    }
  }
  return times.map((own) => own.sort((a, b) => a - b)[rounds >> 1] ?? NaN);
}

export function time(seconds: number): string {
  return `${seconds.toFixed(2)} s`;
}

export function ratio(value: number, base: number, what: string): string {
  return `${(value / base).toFixed(2)} × ${what}`;
}
