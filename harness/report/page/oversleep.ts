/** For each target, how far past its timeout a call slept, on logarithmic axes. */
import { familyOf } from '../../calls/entries.js';
import type { CallFamily } from '../../calls/entry.js';
import { showDuration } from '../../language/values.js';
import type { Result, Run } from '../../results/schema.js';
import { gather, groupBy, unique } from '../../support/collections.js';
import { h, svg } from './dom.js';
import type { View } from './view.js';

const [WIDTH, HEIGHT, LEFT, BOTTOM, MARGIN] = [300, 190, 52, 36, 14];
/** As powers of ten of nanoseconds. Every plot has the same axes, so that they compare at a glance. */
const X_RANGE = [2.7, 8.3] as const;
const Y_RANGE = [3, 9] as const;

function share(ns: number, [low, high]: readonly [number, number]): number {
  return Math.min(1, Math.max(0, (Math.log10(Math.max(ns, 1)) - low) / (high - low)));
}

const x = (ns: number): number => Math.round(LEFT + share(ns, X_RANGE) * (WIDTH - LEFT - MARGIN));
const y = (ns: number): number => Math.round(HEIGHT - BOTTOM - share(ns, Y_RANGE) * (HEIGHT - BOTTOM - MARGIN));

function axes(): SVGElement[] {
  return [
    ...[1e3, 1e5, 1e7, 1e9].flatMap((ns) => [
      svg('line', { class: 'grid', x1: LEFT, x2: WIDTH - MARGIN, y1: y(ns), y2: y(ns) }),
      svg('text', { x: LEFT - 6, y: y(ns) + 4, 'text-anchor': 'end' }, showDuration(ns)),
    ]),
    ...[1e4, 1e6, 1e8].map((ns) =>
      svg('text', { x: x(ns), y: HEIGHT - BOTTOM + 15, 'text-anchor': 'middle' }, showDuration(ns)),
    ),
    svg('text', { x: (LEFT + WIDTH) / 2, y: HEIGHT - 4, 'text-anchor': 'middle' }, 'requested timeout'),
  ];
}

/** Each family has its own curve, since one that counts in milliseconds rounds a short timeout up. */
function curveOf(family: CallFamily, results: readonly Result[]): { marks: SVGElement; text: string } | undefined {
  const sleeps = gather(results, ({ entry, observed = [] }) =>
    familyOf(entry) === family ? gather(observed, (each) => each.sleeps) : undefined,
  );
  const series = [...groupBy(sleeps, ({ requested }) => requested)]
    .sort(([a], [b]) => a - b)
    .map(([requested, own]) => {
      const excesses = gather(own, ({ ns }) => ns.map((slept) => slept - requested)).sort((a, b) => a - b);
      return { requested, excesses, median: excesses[excesses.length >> 1] ?? 0 };
    });
  if (series.length === 0) return undefined;
  const describe = ({ requested, median }: (typeof series)[number]): string =>
    `${showDuration(requested)}: ${showDuration(Math.abs(median))} ${median < 0 ? 'early' : 'over'}`;
  // One path holds all the dots, since an element for each would slow a page of many targets.
  const dots = gather(series, ({ requested, excesses }) =>
    unique(excesses.filter((excess) => excess >= 0).map(y)).map((height) => `M${x(requested)} ${height}h0`),
  );
  const marks = [
    svg('path', { class: 'dots', d: dots.join('') }),
    series
      .filter(({ excesses: [least = 0] }) => least < 0)
      .map(({ requested }) =>
        svg('text', { class: 'early', x: x(requested), y: y(0) + 4, 'text-anchor': 'middle' }, '✗'),
      ),
  ];
  const line = svg('polyline', {
    points: series.map(({ requested, median }) => `${x(requested)},${y(median)}`).join(' '),
  });
  return {
    marks: svg('g', { class: `curve-${family}` }, marks, line),
    text: `${family}: ${series.map(describe).join('; ')}`,
  };
}

function plot({ target, results }: Run, families: readonly CallFamily[]): HTMLElement {
  const curves = gather(families, (family) => curveOf(family, results));
  const caption = h('figcaption', {}, target.name);
  if (curves.length === 0) return h('figure', {}, caption, h('p', { class: 'quiet' }, 'No sampled timeout ran.'));
  const label = `Median oversleep on ${target.name}. ${curves.map(({ text }) => text).join('. ')}`;
  return h(
    'figure',
    {},
    caption,
    svg(
      'svg',
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': label },
      svg('title', {}, label),
      axes(),
      curves.map(({ marks }) => marks),
    ),
  );
}

export function oversleep({ results, families }: View): HTMLElement {
  return h(
    'section',
    {},
    h('h2', { id: 'oversleep' }, 'Oversleep'),
    h(
      'p',
      { class: 'quiet' },
      'Time slept beyond the timeout. Dots are calls, the line is their median, and ✗ marks an early return. Other cases ran at the same time, so this includes waiting for a processor.',
    ),
    families.length > 1 &&
      h(
        'p',
        { class: 'legend' },
        families.map((family) => h('span', { class: `key curve-${family}` }, family)),
      ),
    h(
      'div',
      { class: 'plots' },
      results.runs.map((run) => plot(run, families)),
    ),
  );
}
