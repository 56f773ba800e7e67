/** Running a compiler, and reading what it says. */
import { unique } from '../support/collections.js';
import { TargetError } from '../support/errors.js';
import type { Finished, Workspace } from './workspace.js';

const EXCERPT_LINES = 12;

const MACHINE_TROUBLE =
  /No space left|quota exceeded|File too large|File size limit|Read-only file system|Input\/output error|Too many open files|Error 24|Resource temporarily unavailable|([Cc]annot|can't) v?fork|Cannot allocate memory|memory exhausted|out of memory|\bKilled\b|\bTerminated\b|terminated with signal|signal terminated|due to signal|internal compiler error|did not end in time/;

const ERROR = /\berror\b[^:]*:|undefined (reference|symbol)|multiple definition|cannot find|, referenced from:/i;
/** The line of source that a compiler quotes under a message. */
const QUOTATION = /^\s*\d*\s+\| /;

/** As GNU ld, lld, tcc and Apple's linker name a symbol. */
const UNDEFINED = /undefined reference to [`'](\w+)|undefined symbol:? '?(\w+)|"_(\w+)", referenced from/g;

function messages(output: string): string[] {
  return output.split('\n').filter((line) => line.trim() && !QUOTATION.test(line));
}

export function errorLines(output: string): string[] {
  return messages(output).filter((line) => ERROR.test(line) && !/: (warning|note):/.test(line));
}

/** The errors, each once, since warnings can fill a screen before the first. With none to be found, all that was said. */
export function errorsFirst(output: string): string {
  const errors = errorLines(output).map((line) => line.replace(/^.*: (?=undefined reference)/, ''));
  const lines = unique(errors.length > 0 ? errors : messages(output));
  const rest = lines.length > EXCERPT_LINES ? [`and ${lines.length - EXCERPT_LINES} more`] : [];
  // A linker gives its cause without the word "error", and its driver then adds only that it failed.
  const causes = errors.every((line) => /ld returned|linker command failed/.test(line))
    ? messages(output)
        .filter((line) => !lines.includes(line) && !/warning|note:/.test(line))
        .slice(-4)
    : [];
  return [...causes, ...lines.slice(0, EXCERPT_LINES), ...rest].join('\n');
}

export function undefinedSymbols(output: string): string[] {
  return unique([...output.matchAll(UNDEFINED)].flatMap((match) => match[1] ?? match[2] ?? match[3] ?? []));
}

/** A failure that is returned is the compiler's answer about the source. One that the machine caused is thrown. */
export async function runCompiler(words: readonly string[], workspace: Workspace): Promise<Finished> {
  const finished = await workspace.run(words, { env: { LC_ALL: 'C' } });
  if (finished.ok) return finished;
  const { status, stderr } = finished;
  // A shell reports a child's death by a signal as 128 and its number.
  const wasKilled = status === null || (status > 128 && status < 160);
  const trouble =
    messages(stderr).find((line) => MACHINE_TROUBLE.test(line) && !/: (warning|note):/.test(line)) ??
    (wasKilled ? 'it was killed' : undefined);
  if (trouble) throw new TargetError(`${words[0]} could not do its work on this machine: ${trouble.trim()}`);
  return finished;
}
