/** For each target, how far past its timeout a call slept, on logarithmic axes. */
import { showDuration } from '../../cases/values.js';
import type { Run } from '../../results/schema.js';
import { groupBy } from '../../support/collections.js';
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

function plot({ target, results }: Run): HTMLElement {
  const sleeps = results.flatMap(({ observed = [] }) => observed.flatMap((each) => each.sleeps ?? []));
  const series = [...groupBy(sleeps, ({ requested }) => requested)]
    .sort(([a], [b]) => a - b)
    .map(([requested, own]) => {
      const excesses = own.flatMap(({ ns }) => ns.map((slept) => slept - requested)).sort((a, b) => a - b);
      return { requested, excesses, median: excesses[excesses.length >> 1] ?? 0 };
    });
  const caption = h('figcaption', {}, target.name);
  if (series.length === 0) return h('figure', {}, caption, h('p', { class: 'quiet' }, 'No sampled timeout ran.'));
  const describe = ({ requested, median }: (typeof series)[number]): string =>
    `${showDuration(requested)}: ${showDuration(Math.abs(median))} ${median < 0 ? 'early' : 'over'}`;
  const marks = series.flatMap(({ requested, excesses }) =>
    [...new Set(excesses.map((excess) => (excess < 0 ? -1 : y(excess))))].map((height) =>
      height < 0
        ? svg('text', { class: 'early', x: x(requested), y: y(0) + 4, 'text-anchor': 'middle' }, '✗')
        : svg('circle', { cx: x(requested), cy: height, r: 2 }),
    ),
  );
  const line = svg('polyline', {
    points: series.map(({ requested, median }) => `${x(requested)},${y(median)}`).join(' '),
  });
  const label = `Median oversleep on ${target.name}. ${series.map(describe).join('; ')}`;
  return h(
    'figure',
    {},
    caption,
    svg(
      'svg',
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': label },
      svg('title', {}, label),
      axes(),
      marks,
      line,
    ),
  );
}

export function oversleep({ results }: View): HTMLElement {
  return h(
    'section',
    {},
    h('h2', { id: 'oversleep' }, 'Oversleep'),
    h(
      'p',
      { class: 'quiet' },
      'Time slept beyond the timeout. Dots are calls, the line is their median, and ✗ marks an early return. Other cases ran at the same time, so this includes waiting for a processor.',
    ),
    h('div', { class: 'plots' }, results.runs.map(plot)),
  );
}
