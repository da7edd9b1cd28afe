export { Bitmap, type BlitSource, type ScaleOptions } from './bitmap.js';
export type { ChannelFilter, Channels } from './channels.js';
export type { Region } from './check.js';
export type { Blend, DrawContext, DrawOptions } from './draw.js';
export { type IconEntry, IconSet } from './icon-set.js';
export type { IconStyle } from './icon-style.js';
export type { BitmapSource } from './load.js';
export { placeholderIcon } from './placeholder.js';
