import { fstatSync, writeFileSync } from 'node:fs';
import { CommanderError } from 'commander';
import { EXIT } from '../results/tally.js';
import { causeOf, errorCode, InputError, TargetError } from '../support/errors.js';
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

/** Node writes to a file once, and takes a short write for a whole one. */
function noticeShortWrites(): void {
  const { stdout } = process;
  if (!fstatSync(stdout.fd).isFile()) return;
  stdout._write = (chunk: Buffer, _encoding, done): void => {
    try {
      writeFileSync(stdout.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

export async function main(argv: readonly string[]): Promise<void> {
  noticeShortWrites();
  let hasFailed = false;
  process.stdout.on('error', (error) => {
    // A reader that has gone, as `head` does, is no reason to fail or to drop the reports.
    if (hasFailed || errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') return;
    hasFailed = true;
    process.exitCode = report(new InputError(`cannot write to standard output: ${causeOf(error)}`));
  });
  process.stderr.on('error', () => undefined);
  try {
    await createProgram((status) => (process.exitCode ??= status)).parseAsync(argv);
  } catch (error) {
    const status = report(error);
    process.exitCode ||= status;
  }
}
