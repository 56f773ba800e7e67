/** cases/superseded.json: the steps that built-in cases once had, each told against the steps that it has now. */
import { readFileSync } from 'node:fs';
import type { Step } from '../cases/model.js';
import { packagePath, replaceFile } from '../support/files.js';

/** A former step that no present step equals. It carries its own expectation. */
export interface ChangedStep extends Pick<Step, 'op' | 'args' | 'expect' | 'unchecked'> {
  /** How many steps its `meanwhile` or `does` held. They follow it in the list. */
  body?: number;
  /** The number of the present step that took its place. */
  now?: number;
}

export interface Superseded {
  id: string;
  /** The fingerprint of the former steps. */
  was: string;
  /** The fingerprint of the steps that `steps` refers to. */
  now: string;
  /** In their former order. A number stands for that present step, expectation and all. */
  steps: (number | ChangedStep)[];
  /** The former name of each descriptor that has another now. */
  names?: Record<string, string>;
  /** The former waits that were held to the `blocks` check, which their successors list as `unchecked`. */
  hadToBlock?: number[];
}

const FILE = packagePath('cases', 'superseded.json');

let stored: Superseded[] | undefined;

export function readSuperseded(): readonly Superseded[] {
  return (stored ??= JSON.parse(readFileSync(FILE, 'utf8')) as Superseded[]);
}

export function writeSuperseded(records: readonly Superseded[]): void {
  replaceFile(FILE, `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}\n]\n`);
  stored = undefined;
}
