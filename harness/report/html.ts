/** One self-contained page. Its script builds every element from data, so no text is ever parsed as markup. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Result, Results } from '../results/schema.js';
import { packagePath } from '../support/files.js';
import { pack } from '../support/pack.js';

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

function allowed(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

export function renderHtml(results: Results): string {
  const [script = '', style = ''] = ['main.js', 'style.css'].map((name) =>
    readFileSync(packagePath('dist', 'page', name), 'utf8'),
  );
  const data = JSON.stringify(pack(withoutRoutineTimes(results))).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${allowed(script)}; style-src ${allowed(style)}">
<link rel="icon" href="data:,">
<title>select() conformance · selectcheck</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript. report.md, beside it, has the same findings.</noscript>
<script type="application/json" id="results">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
