/** One self-contained page. Its script builds every element from data, so no text is ever parsed as markup. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { escapeUTF8 } from 'entities/escape';
import { familiesIn, titleOf } from '../results/families.js';
import type { Result, Results } from '../results/schema.js';
import { systemOf } from '../results/system.js';
import { packagePath } from '../support/files.js';
import { pack } from '../support/pack.js';
import { printable } from '../support/text.js';

/** A passing call's duration tells the reader little, and would make every target's results differ. */
export function withoutRoutineTimes(results: Results): Results {
  const trimmed = (result: Result): Result => {
    if (result.linux.verdict === 'fail' || !result.observed) return result;
    return {
      ...result,
      observed: result.observed.map(({ step, call, outcome, effects, sleeps }) => ({
        step,
        call,
        outcome,
        effects,
        sleeps,
      })),
    };
  };
  return { ...results, runs: results.runs.map((run) => ({ ...run, results: run.results.map(trimmed) })) };
}

/** Targets repeat each other further apart than deflate can see, so several are packed first. One is not worth the time. */
function embedded(results: Results): string {
  const trimmed = withoutRoutineTimes(results);
  return deflateSync(JSON.stringify(results.runs.length > 1 ? pack(trimmed) : trimmed), { level: 3 }).toString(
    'base64',
  );
}

function allowed(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

export function renderHtml(results: Results): string {
  const [script = '', style = ''] = ['main.js', 'style.css'].map((name) =>
    readFileSync(packagePath('dist', 'page', name), 'utf8'),
  );
  // The rest is compressed, and a search of the file should still tell what was tested.
  const tested = results.runs.map(
    ({ target }) => `<li>${escapeUTF8(printable(`${target.name}: ${systemOf(target)}`))}</li>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${allowed(script)}; style-src ${allowed(style)}">
<link rel="icon" href="data:,">
<title>${titleOf(familiesIn(results.runs))} · selectcheck</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. report.md, beside it, has the same findings.<ul>${tested.join('')}</ul></noscript>
<script type="text/plain" id="results">${embedded(results)}</script>
<script>${script}</script>
</body>
</html>
`;
}
