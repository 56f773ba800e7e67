/** Output, progress and interruption, as the commands share them. */
import { constants } from 'node:os';
import { printable } from '../support/text.js';

export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line).trimEnd()}\n`).join(''));
}

export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

/** Pads every column but the last. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return rows.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
}

const BAR_WIDTH = 24;

/** One line that is redrawn on a terminal; elsewhere a plain line now and then. */
export class Progress {
  private readonly isLive = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private shown = { label: '', at: 0 };

  update(label: string, share: number, text: string): void {
    const now = performance.now();
    if (label === this.shown.label && now - this.shown.at < (this.isLive ? 80 : 5000)) return;
    this.shown = { label, at: now };
    if (!this.isLive) return tell(`${label}: ${text}`);
    const bar = '█'.repeat(Math.round(Math.min(1, share) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(
      `\r${printable(`${label} ${bar} ${text}`).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`,
    );
  }

  clear(): void {
    if (this.isLive) process.stderr.write('\r\x1b[K');
  }
}

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets `work` wind down on Ctrl-C or SIGTERM, and then gives the status that a shell would. */
export async function interruptibly(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const controller = new AbortController();
  let signalStatus: number | undefined;
  // A second signal is not taken as impatience: npm passes on the one that the terminal also sends.
  const onSignal = (name: NodeJS.Signals): void => {
    signalStatus ??= 128 + constants.signals[name];
    controller.abort(`interrupted by ${name}`);
  };
  for (const name of STOPPING_SIGNALS) process.on(name, onSignal);
  const status = await work(controller.signal).catch((error: unknown) => {
    if (signalStatus === undefined || error !== controller.signal.reason) throw error;
    return signalStatus;
  });
  return signalStatus ?? status;
}
