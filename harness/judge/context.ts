import type { Case } from '../cases/model.js';
import type { Entry } from '../language/vocabulary.js';
import type { Pace } from '../plan/timing.js';
import type { Finding } from '../results/schema.js';

/** All that the judge knows besides the observations. The target's name and version are not in it. */
export interface Context {
  subject: Case;
  entry: Entry;
  pace: Pace;
  setSize: number;
  /** The resolution of the target's clock, in nanoseconds. */
  tick: number;
  /** Whether the probe is one whose helpers say when they act. */
  helpersSpeak?: boolean;
  /** Whether this is the result that fails if the entry is not implemented. */
  carriesEntry?: boolean;
}

/** A finding before it is tied to its step. With a `doubt`, load alone could have caused it. */
export interface Mismatch extends Omit<Finding, 'step' | 'line'> {
  doubt?: string;
  /** For lateness: how long the machine would have had to stall, in nanoseconds. */
  lasted?: number;
}

export type Suspicion = Mismatch & Pick<Finding, 'step' | 'line'>;
