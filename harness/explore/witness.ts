/** Sees to it that a search which finds nothing has compared something. */
import type { Case } from '../cases/model.js';
import { judgeAttempt } from '../judge/attempt.js';
import { type Deliver, Executor } from '../run/executor.js';

export class Witness {
  hasCompared = false;
  private readonly obstacles = new Map<string, number>();
  private readonly sidesThatRan = new WeakMap<Case, Set<Executor>>();

  /** The commonest reason that a scenario could not be set up, and where. */
  get obstacle(): string | undefined {
    return [...this.obstacles].sort(([, a], [, b]) => b - a)[0]?.[0];
  }

  /** An executor that tells this witness what it ran, until both sides have run one scenario. */
  executor(...[probe, name, ...rest]: ConstructorParameters<typeof Executor>): Executor {
    const executor = new Executor(probe, name, ...rest);
    const run = executor.run.bind(executor);
    executor.run = (work, options, deliver, signal): Promise<void> => {
      const watching: Deliver = (...delivery) => {
        const [{ subject }, entry, transcript, hello] = delivery;
        deliver(...delivery);
        if (this.hasCompared) return;
        const { obstacle } = judgeAttempt(transcript, { ...hello, subject, entry, pace: options.pace });
        const why = obstacle && `${name}: ${obstacle.reason}`;
        if (why) return void this.obstacles.set(why, (this.obstacles.get(why) ?? 0) + 1);
        const sides = (this.sidesThatRan.get(subject) ?? new Set()).add(executor);
        this.sidesThatRan.set(subject, sides);
        this.hasCompared = sides.size === 2;
      };
      return run(work, options, watching, signal);
    };
    return executor;
  }
}
