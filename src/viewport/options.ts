import { choiceOption, flagOption, type OptionSchema, optionSchema } from '../core/options/options.js';
import type { Axis } from './extent.js';

/** When a bar shows, and whether room is kept for it. */
export type ScrollbarMode = 'hover' | 'auto' | 'always' | 'never';

export interface ViewportOptions {
  scrollbar: ScrollbarMode;
  scrollbarX: ScrollbarMode | null;
  scrollbarY: ScrollbarMode | null;
  axis: Axis | 'both';
  smooth: boolean;
}

const scrollbar = choiceOption<ScrollbarMode>('hover', 'auto', 'always', 'never');

export const viewportSchema: OptionSchema<ViewportOptions> = optionSchema<ViewportOptions>({
  scrollbar,
  scrollbarX: [scrollbar[0], null],
  scrollbarY: [scrollbar[0], null],
  axis: choiceOption('y', 'x', 'both'),
  smooth: flagOption,
});

export function modeOf(options: ViewportOptions, axis: Axis): ScrollbarMode {
  if (options.axis !== axis && options.axis !== 'both') return 'never';
  return (axis === 'x' ? options.scrollbarX : options.scrollbarY) ?? options.scrollbar;
}
