import { resolve } from 'node:path';
import { bundleSize } from '../scripts/bundle-size.js';
import { type Figures, printTable } from './report.js';

const IMPORTS: Readonly<Record<string, string>> = {
  'detent/slider': `export * from 'detent/slider';`,
  'range-slider-element': `import 'range-slider-element'; import 'range-slider-element/style.css';`,
  nouislider: `export { create } from 'nouislider'; import 'nouislider/dist/nouislider.css';`,
  radix: `export { Range, Root, Thumb, Track } from '@radix-ui/react-slider';`,
  'base-ui': `export { Slider } from '@base-ui/react/slider';`,
  'react-aria': `export { Slider, SliderFill, SliderThumb, SliderTrack } from 'react-aria-components';`,
  'web-awesome': `import '@awesome.me/webawesome/dist/components/slider/slider.js';
    import '@awesome.me/webawesome/dist/styles/themes/default.css';`,
  'material-web': `import '@material/web/slider/slider.js';`,
  'detent/viewport': `export * from 'detent/viewport';`,
  simplebar: `export { default } from 'simplebar'; import 'simplebar/dist/simplebar.css';`,
  overlayscrollbars: `export { OverlayScrollbars } from 'overlayscrollbars';
    import 'overlayscrollbars/overlayscrollbars.css';`,
};

export async function compareSizes(): Promise<void> {
  const figures: Figures = {};
  for (const [name, source] of Object.entries(IMPORTS)) {
    figures[name] = { kB: (await bundleSize(source, resolve('bench'))) / 1000 };
  }
  printTable('Minified and gzipped, with styles and without React', figures);
}
