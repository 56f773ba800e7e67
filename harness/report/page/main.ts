/** The report page. It is bundled into report.html, and reads the results embedded there. */
import type { Results } from '../../results/schema.js';
import { type Packed, unpack } from '../../support/pack.js';
import { h } from './dom.js';
import { show } from './layout.js';

async function embeddedResults(): Promise<Results> {
  const binary = atob(document.getElementById('results')?.textContent ?? '');
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  const data = (await new Response(inflated).json()) as Packed | Results;
  return Array.isArray(data) ? (unpack(data) as Results) : data;
}

embeddedResults()
  .then(show)
  .catch((error: unknown) => {
    document.body.append(
      h('p', { class: 'warning' }, 'This page cannot be shown. report.md, beside it, has the same findings.'),
    );
    throw error;
  });
