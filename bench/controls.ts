import type { Lab, Trial } from './lab.js';
import { interleave, printTable } from './report.js';
import { measureScaling } from './scaling.js';
import type { Layout } from './stage.js';

const SLIDERS = [
  'detent',
  'native',
  'range-slider-element',
  'nouislider',
  'radix',
  'base-ui',
  'react-aria',
  'web-awesome',
  'material-web',
];

async function measureSliders(trial: Trial, count: number, layout: Layout): Promise<Record<string, number>> {
  const emptyHeap = await trial.heap();
  const mount = await trial.mount(count, layout);
  const heap = (await trial.heap()) - emptyHeap;
  const drag = await trial.drag(30);
  return {
    'Mount, ms': mount,
    'Set all, ms a frame': await trial.setAll(20),
    'Drag, ms a move': drag,
    'Heap, kB a slider': heap / count / 1000,
  };
}

function compareSliders(title: string, subjects: readonly string[], count: number, layout: Layout) {
  return async (lab: Lab): Promise<void> =>
    printTable(
      title,
      await interleave(subjects, (name) => lab.try(`sliders/${name}`, (trial) => measureSliders(trial, count, layout))),
    );
}

/** The benchmarks that run in a browser. */
export const controlBenchmarks: Readonly<Record<string, (lab: Lab) => Promise<void>>> = {
  column: compareSliders('1,000 sliders in a column', SLIDERS, 1000, 'column'),
  wall: compareSliders('200 sliders, all on screen', SLIDERS, 200, 'wall'),

  async growth(lab) {
    const measure = (count: string): Promise<Record<string, number>> =>
      lab.try('sliders/detent', (trial) => measureSliders(trial, Number(count), 'column'));
    printTable("Detent's sliders in a column, by their number", await interleave(['1000', '10000'], measure));
  },

  scaling: measureScaling,

  async canvas(lab) {
    const measure = (name: string): Promise<Record<string, number>> =>
      lab.try(`sliders/${name}`, async (trial) => ({
        'Mount, ms': await trial.mount(1000, 'crowd'),
        'Set all, ms a frame': await trial.setAll(40),
      }));
    printTable('1,000 sliders, all on screen', await interleave(['detent-canvas', 'native'], measure));
  },

  async viewports(lab) {
    const measure = (name: string): Promise<Record<string, number>> =>
      lab.try(`viewports/${name}`, async (trial) => ({ 'Mount, ms': await trial.mount(200, 'areas') }));
    printTable(
      '200 scroll areas of 50 rows',
      await interleave(['detent', 'native', 'simplebar', 'overlayscrollbars'], measure),
    );
  },
};
