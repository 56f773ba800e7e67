import { join } from 'node:path';
import { checkArguments } from '../api-arguments.js';
import type { Failure } from '../findings/failures.js';
import { findingsIn } from '../findings/findings.js';
import { markCurrent } from '../results/outdated.js';
import type { Results } from '../results/schema.js';
import { InputError } from '../support/errors.js';
import { prepareFolder, replaceFiles } from '../support/files.js';
import { renderHtml } from './html.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown.js';
import { renderTap } from './tap.js';
import { renderTerminal } from './terminal.js';

function renderFindings(results: Results): string {
  const named = ({ run, result }: Failure): object => ({
    target: run.target.name,
    case: result.case,
    entry: result.entry,
  });
  const findings = findingsIn(results, results.profile).map(({ heading, layer, members }) => ({
    heading,
    layer,
    example: named(members[0]),
    members: members.map(named),
  }));
  return `${JSON.stringify(findings)}\n`;
}

const RENDERERS = {
  json: (results: Results): string => `${JSON.stringify(results)}\n`,
  findings: renderFindings,
  markdown: renderMarkdown,
  html: renderHtml,
  junit: renderJunit,
  tap: renderTap,
  pretty: (results: Results): string => renderTerminal(results),
};
export type Format = keyof typeof RENDERERS;

const FILES: Record<string, Format> = {
  'results.json': 'json',
  'findings.json': 'findings',
  'report.md': 'markdown',
  'report.html': 'html',
  'junit.xml': 'junit',
  'results.tap': 'tap',
};

export function render(results: Results, format: Format): string {
  checkArguments({ results });
  if (!Object.hasOwn(RENDERERS, format))
    throw new InputError(`format: expected one of ${Object.keys(RENDERERS).join(', ')}, got ${format}`);
  return RENDERERS[format](results);
}

/** Throws now what `writeReports` would throw after a long run. */
export function prepareReports(folder: string): void {
  checkArguments({ folder });
  prepareFolder(folder, Object.keys(FILES));
}

export function writeReports(results: Results, folder: string): void {
  prepareReports(folder);
  replaceFiles(Object.entries(FILES).map(([name, format]) => [join(folder, name), render(results, format)]));
  markCurrent(join(folder, 'results.json'));
}
