import type { Lab, Trial } from './lab.js';
import type { Cost } from './meter.js';
import { type Figures, interleave, printTable } from './report.js';
import { measureScaling } from './scaling.js';
import type { Layout } from './stage.js';

const SLIDERS = [
  'detent',
  'detent-compact',
  'native',
  'range-slider-element',
  'nouislider',
  'radix',
  'base-ui',
  'react-aria',
  'web-awesome',
  'material-web',
];

const OTHER_THREADS = 'others:';

/** Spreads each cost over two columns, which `print` puts in two tables. */
function columns(costs: Readonly<Record<string, Cost>>): Record<string, number> {
  return Object.fromEntries(
    Object.entries(costs).flatMap(([name, { main, others }]) => [
      [name, main],
      [OTHER_THREADS + name, others],
    ]),
  );
}

function print(title: string, figures: Figures): void {
  const only = (others: boolean): Figures =>
    Object.fromEntries(
      Object.entries(figures).map(([subject, row]) => {
        const cells = Object.entries(row).filter(([name]) => name.startsWith(OTHER_THREADS) === others);
        return [subject, Object.fromEntries(cells.map(([name, figure]) => [name.replace(OTHER_THREADS, ''), figure]))];
      }),
    );
  printTable(`${title}: the main thread`, only(false));
  printTable(`${title}: the other threads`, only(true));
}

async function measure(trial: Trial, count: number, layout: Layout, drags = true): Promise<Record<string, number>> {
  const emptyHeap = await trial.heap();
  const mount = await trial.mount(count, layout);
  const heap = (await trial.heap()) - emptyHeap;
  const drag = drags && { 'Drag, ms a move': await trial.drag(30) };
  // A few sliders take so little time that it needs more frames to be measured.
  const setAll = await trial.setAll(count < 100 ? 60 : 20);
  return {
    ...columns({ 'Mount, ms': mount, 'Set all, ms a frame': setAll, ...drag }),
    'Heap, kB each': heap / count / 1000,
  };
}

type Benchmark = (lab: Lab) => Promise<void>;

/** @param folder The folder of `subjects/` that has a file for each name. */
function compare(
  title: string,
  folder: string,
  names: readonly string[],
  run: (trial: Trial) => Promise<Record<string, number>>,
): Benchmark {
  return async (lab) => print(title, await interleave(names, (name) => lab.try(`${folder}/${name}`, run)));
}

/** The benchmarks that run in a browser. */
export const controlBenchmarks: Readonly<Record<string, Benchmark>> = {
  wall: compare('200 sliders, all on screen', 'sliders', SLIDERS, (trial) => measure(trial, 200, 'wall')),
  few: compare('20 sliders, all on screen', 'sliders', SLIDERS, (trial) => measure(trial, 20, 'wall', false)),
  column: compare('1,000 sliders in a column', 'sliders', [...SLIDERS, 'detent-skipping'], (trial) =>
    measure(trial, 1000, 'column'),
  ),
  panel: compare('A panel of 100 rows', 'panels', ['detent', 'tweakpane', 'lil-gui'], (trial) =>
    measure(trial, 100, 'panel', false),
  ),
  scaling: measureScaling,
  canvas: compare('1,000 sliders, all on screen', 'sliders', ['detent-canvas', 'native'], async (trial) =>
    columns({ 'Mount, ms': await trial.mount(1000, 'crowd'), 'Set all, ms a frame': await trial.setAll(40) }),
  ),
  viewports: compare(
    '200 scroll areas of 50 rows',
    'viewports',
    ['detent', 'native', 'simplebar', 'overlayscrollbars'],
    async (trial) => columns({ 'Mount, ms': await trial.mount(200, 'areas') }),
  ),
};
