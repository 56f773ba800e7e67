import { CommanderError } from 'commander';
import { EXIT } from '../results/tally.js';
import { errorCode, InputError, TargetError } from '../support/errors.js';
import { printable } from '../support/text.js';
import { createProgram } from './program.js';

const EXCERPT_WIDTH = 100;

function describeInputError({ message, place }: InputError): string[] {
  if (place?.text === undefined) return [message];
  const start = Math.max(0, place.column - EXCERPT_WIDTH);
  const before = printable(place.text.slice(start, place.column - 1));
  return [message, `  ${place.text.slice(start, start + 2 * EXCERPT_WIDTH)}`, `  ${' '.repeat(before.length)}^`];
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.conforms : EXIT.badInput;
  const unexpected = (): string =>
    error instanceof Error ? ((process.env.SELECTCHECK_DEBUG && error.stack) ?? error.message) : String(error);
  const lines =
    error instanceof InputError
      ? describeInputError(error)
      : (error instanceof TargetError ? error.message : `could not go on: ${unexpected()}`).split('\n');
  process.stderr.write(`selectcheck: ${lines.map(printable).join('\n')}\n`);
  // Never 1, which would read as a divergence.
  return error instanceof InputError ? EXIT.badInput : EXIT.targetTrouble;
}

export async function main(argv: readonly string[]): Promise<void> {
  // A reader that has gone, as `head` does, is no reason to fail or to drop the reports.
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE' && errorCode(error) !== 'ECONNRESET') process.exitCode = report(error);
  });
  process.stderr.on('error', () => undefined);
  try {
    await createProgram((status) => (process.exitCode ??= status)).parseAsync(argv);
  } catch (error) {
    process.exitCode = report(error);
  }
}
