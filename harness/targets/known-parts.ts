/**
 * Remembers which parts a toolchain lacks, with evidence that two quick commands can check on a later run:
 * the system headers are as they were, and the symbols that stopped a link are still undefined.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { unique } from '../support/collections.js';
import { digest, packagePath } from '../support/files.js';
import { recall, remember } from './cache.js';
import { errorLines, undefinedSymbols } from './diagnostics.js';
import type { MissingParts } from './parts.js';
import type { Toolchain } from './toolchain.js';

interface Known {
  parts: string[];
  /** A digest of the engine, the compiler and the system headers that the engine can include. */
  surroundings: string;
  symbols: string[];
}

function entryName({ compiler, libs }: Toolchain): string {
  return `${digest(JSON.stringify([compiler, libs]), packagePath())}.parts`;
}

async function surroundingsOf(toolchain: Toolchain): Promise<string> {
  const engine = readdirSync(packagePath('native'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[ch]$/.test(name))
    .sort()
    .map((name) => readFileSync(packagePath('native', name), 'utf8'))
    .join('');
  const headers = unique(engine.match(/(?<=#\s*include\s*)<[\w./-]+>/g) ?? []);
  const includes = headers.map((header) => `#if __has_include(${header})\n#include ${header}\n#endif\n`);
  const source = toolchain.workspace.save('headers.c', `#define _GNU_SOURCE 1\n${includes.join('')}`);
  // An #error, as some libcs have in a header that they do not support, is part of the picture.
  return digest(engine, (await toolchain.fingerprint(source, ['-dD'])).key);
}

async function areUndefined(symbols: readonly string[], toolchain: Toolchain): Promise<boolean> {
  if (symbols.length === 0) return true;
  const declarations = symbols.map((symbol) => `char ${symbol}(void);\n`).join('');
  const calls = symbols.map((symbol) => `${symbol}()`).join(' + ');
  const source = toolchain.workspace.save('symbols.c', `${declarations}int main(void) { return ${calls}; }\n`);
  const name = toolchain.target.probe ?? 'symbols';
  const { errors = '' } = await toolchain.link({ name, sources: [source], flags: ['-w', '-fno-builtin'] });
  const still = undefinedSymbols(errors);
  return symbols.every((symbol) => still.includes(symbol));
}

/** Nothing, unless an earlier search still holds. */
export async function recallMissingParts(toolchain: Toolchain): Promise<string[] | undefined> {
  const stored = recall(entryName(toolchain));
  const known = stored && (JSON.parse(stored.toString()) as Known);
  if (!known?.parts.length) return undefined;
  const holds =
    (await surroundingsOf(toolchain)) === known.surroundings && (await areUndefined(known.symbols, toolchain));
  if (!holds) remember(entryName(toolchain), JSON.stringify({ ...known, parts: [] }));
  return holds ? known.parts : undefined;
}

export async function rememberMissingParts(missing: MissingParts, toolchain: Toolchain): Promise<void> {
  const complaints = [...missing.values()];
  // A failure with neither a symbol nor a line of source leaves nothing to check later, so the search is repeated.
  const isCheckable = (errors: string): boolean =>
    undefinedSymbols(errors).length > 0 || errorLines(errors).some((line) => /\.[ch]:\d+/.test(line));
  if (!complaints.every(isCheckable)) return;
  // One symbol is enough to keep a part out.
  const symbols = unique(complaints.flatMap((errors) => undefinedSymbols(errors).slice(0, 1)));
  const known: Known = { parts: [...missing.keys()], surroundings: await surroundingsOf(toolchain), symbols };
  remember(entryName(toolchain), JSON.stringify(known));
}
