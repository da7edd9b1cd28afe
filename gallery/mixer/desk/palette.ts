import type { Bounds, Context2D, Environment } from 'detent/canvas';

const light = {
  text: '#1d2129',
  muted: '#596171',
  tick: '#aab0bc',
  slot: '#2b2f38',
  well: '#d5d9e0',
  key: '#fbfcfd',
  edge: '#b3b9c4',
  shadow: '#1a223855',
  focus: '#2560e0',
  display: '#22262e',
  digits: '#e9edf5',
  /** A fader's cap, from its top edge to its bottom. */
  cap: ['#ffffff', '#f1f3f6', '#c9ced7', '#f7f8fa', '#ffffff', '#b9bfca'],
  /** A meter's lamps when unlit, and then lit: safe, hot and over. */
  lamps: ['#d0d4dc', '#17a558', '#e9a400', '#e5392f'],
};

export type Palette = typeof light;

const dark: Palette = {
  text: '#e9ebf1',
  muted: '#939bab',
  tick: '#474d5a',
  slot: '#050608',
  well: '#0c0e12',
  key: '#30353f',
  edge: '#08090c',
  shadow: '#000c',
  focus: '#8db2ff',
  display: '#0a0c0f',
  digits: '#dfe5f0',
  cap: ['#858c9a', '#555b67', '#272b33', '#474d58', '#5b626f', '#1d2026'],
  lamps: ['#101217', '#3ddc84', '#ffcb3d', '#ff5a4f'],
};

const forced: Palette = {
  text: 'CanvasText',
  muted: 'CanvasText',
  tick: 'CanvasText',
  slot: 'CanvasText',
  well: 'GrayText',
  key: 'ButtonFace',
  edge: 'ButtonText',
  shadow: 'transparent',
  focus: 'Highlight',
  display: 'Canvas',
  digits: 'CanvasText',
  cap: ['ButtonFace'],
  lamps: ['Canvas', 'CanvasText', 'CanvasText', 'Highlight'],
};

export function paletteOf(environment: Environment | undefined): Palette {
  return { light, dark, forced }[environment?.colorScheme ?? 'light'];
}

/** One hue for each bank. */
export const BANK_COLORS = ['#f4645a', '#f59332', '#e0b81c', '#4fbf67', '#22b8b0', '#41a3f5', '#8d8af8', '#e070cf'];

export function fillBox(context: Context2D, box: Bounds, radius: number, fill: string | CanvasGradient): void {
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, radius);
  context.fillStyle = fill;
  context.fill();
}

/** A line around a box, whose outer edge is `reach` outside it. */
export function outlineBox(context: Context2D, box: Bounds, radius: number, color: string, width = 1, reach = 0): void {
  const out = reach - width / 2;
  context.beginPath();
  context.roundRect(box.x - out, box.y - out, box.width + 2 * out, box.height + 2 * out, radius + out);
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}

export function focusRing(context: Context2D, box: Bounds, radius: number, palette: Palette): void {
  outlineBox(context, box, radius, palette.focus, 2, 3);
}

export function setFont(context: Context2D, font: string, environment: Environment | undefined): void {
  context.font = `${font} ${environment?.fontFamily ?? 'sans-serif'}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
}
