'use client';

export { Dial, type DialProps } from './dial.js';
export { Entry, type EntryProps } from './entry.js';
export { Group, type GroupProps } from './group.js';
export type {} from './jsx.js';
export { Pad, type PadProps } from './pad.js';
export { Slider, type SliderProps } from './slider.js';
export { type UseControlOptions, useOwnControl as useControl } from './use-own-control.js';
export { Viewport, type ViewportProps } from './viewport.js';
