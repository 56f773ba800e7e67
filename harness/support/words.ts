import { basename } from 'node:path';
import { split } from 'shlex';
import { InputError } from './errors.js';

/** Splits as a shell would. Nothing is ever expanded or evaluated. */
export function splitWords(line: string): string[] {
  let words: string[];
  try {
    words = split(line);
  } catch {
    throw new InputError('a quote is not closed');
  }
  if (!words[0]) throw new InputError('the command is empty');
  return words;
}

export function fillIn(words: readonly string[], values: Record<string, string>): string[] {
  return words.map((word) =>
    word.replace(
      /\{(\w+)\}/g,
      (placeholder, name: string) => (Object.hasOwn(values, name) ? values[name] : undefined) ?? placeholder,
    ),
  );
}

/** A compiler's words without the C files among them, which cannot go with `-c -o`. */
export function withoutSources(compiler: readonly string[]): string[] {
  const isSource = (word: string, at: number): boolean =>
    /^[^-].*\.(c|cc|cpp|s|S)$/.test(word) && !/^-(include|imacros|D)$/.test(compiler[at - 1] ?? '');
  return compiler.filter((word, at) => !isSource(word, at));
}

/** These start a program without standing between it and the kernel. */
const WRAPPERS = /^(env|nice|ionice|nohup|timeout|prlimit|taskset|chrt|setarch|setpriv|stdbuf|sudo|time)$/;

export function programOf(launcher: string): string {
  const words = (launcher.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replaceAll("'", ''));
  const program = words.find((word) => !/^(-|\d|\w+=)/.test(word) && !WRAPPERS.test(basename(word)));
  return basename(program ?? 'none').replace(/-static$|-v?\d[\d.]*$/, '');
}
