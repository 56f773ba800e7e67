/** An ESLint rule: the harness stands in layers, and no file imports itself by way of others. Types count too. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** From the bottom up. Each imports only from those before it. docs/architecture.md says what they hold. */
export const LAYERS = [
  'support',
  'input',
  'calls',
  'language',
  'api-arguments.ts',
  'c',
  'steps',
  'checks',
  'cases',
  'catalogue.ts',
  'plan',
  'results',
  'superseded',
  'targets',
  'judge',
  'repro',
  'findings',
  'report',
  'baseline',
  'bundle',
  'run',
  'explore',
  'checked.ts',
  'index.ts',
  'cli',
];

const HARNESS = fileURLToPath(new URL('../harness', import.meta.url));

/** @param {string} file */
function layerOf(file) {
  return relative(HARNESS, file).split(sep)[0] ?? '';
}

/**
 * @param {string} file
 * @param {string} text
 */
function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ to: join(dirname(file), fileName.replace(/\.js$/, '.ts')), pos }));
}

/**
 * The files through which `from` imports `goal`, if it does. A circle that leaves a layer breaks the order anyway.
 * @param {string} from
 * @param {string} goal
 * @param {Set<string>} seen
 * @returns {string[] | undefined}
 */
function wayBetween(from, goal, seen) {
  if (from === goal) return [goal];
  if (seen.has(from) || layerOf(from) !== layerOf(goal) || !existsSync(from)) return undefined;
  seen.add(from);
  for (const { to } of importsIn(from, readFileSync(from, 'utf8'))) {
    const way = wayBetween(to, goal, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  create: (context) => ({
    Program(node) {
      const { filename, sourceCode } = context;
      const own = layerOf(filename);
      if (!LAYERS.includes(own))
        return context.report({ node, message: `${own} has no place in scripts/eslint-layers.js` });
      const seen = new Set();
      for (const { to, pos } of importsIn(filename, sourceCode.text)) {
        const loc = sourceCode.getLocFromIndex(pos);
        const circle = wayBetween(to, filename, seen)?.map((file) => relative(HARNESS, file));
        if (circle) context.report({ loc, message: `this closes a circle of imports: ${circle.join(' > ')}` });
        if (LAYERS.indexOf(layerOf(to)) > LAYERS.indexOf(own))
          context.report({ loc, message: `${own} may not import from ${layerOf(to)}, which stands above it` });
      }
    },
  }),
};
