/** Keeps the results of an earlier run from passing for those of a run that failed to write its own. */
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { InputError } from '../support/errors.js';

function markerOf(resultsFile: string): string {
  return `${resultsFile}.outdated`;
}

/** The marker is empty, so a full disk has room for it, and it outlasts a run that is killed. */
export function markOutdated(resultsFile: string): void {
  try {
    if (existsSync(resultsFile)) writeFileSync(markerOf(resultsFile), '');
  } catch {
    // A folder that cannot be written is refused when the reports are prepared.
  }
}

export function markCurrent(resultsFile: string): void {
  rmSync(markerOf(resultsFile), { force: true });
}

export function refuseOutdated(resultsFile: string): void {
  if (!existsSync(markerOf(resultsFile))) return;
  throw new InputError(
    `${resultsFile} is outdated: a later run into its folder failed, or has not finished; run again, or delete ${markerOf(resultsFile)} to use the older results`,
  );
}
