/** The harness as timekeeper, for a probe that has no supervisor. */
import { MS } from '../language/values.js';

export const CHECK_MILLISECONDS = 20;
/** About how long a busy machine lets a process run before another has its turn. */
const TIME_SLICE = 3 * MS;

export function now(): number {
  return performance.now() * MS;
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export class Timekeeper {
  private last = { time: now(), used: processorTime() };

  /** Its own work makes it late too, by a wait for each slice of that. Only one such wait is the machine's stall. */
  stall(): number {
    const used = processorTime() - this.last.used;
    const lost = now() - this.last.time - CHECK_MILLISECONDS * MS - used;
    return Math.max(0, lost) / (1 + Math.floor(used / TIME_SLICE));
  }

  check(): void {
    this.last = { time: now(), used: processorTime() };
  }
}
