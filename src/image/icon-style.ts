import { oneOf } from './check.js';

/** The colour of the icon itself: a `light` icon suits a dark page. */
export type IconStyle = 'light' | 'dark';

export const INK: Readonly<Record<IconStyle, string>> = { light: 'white', dark: 'black' };

export function checkStyle(style: unknown): IconStyle | undefined {
  return style === undefined ? undefined : oneOf('style', style, ['light', 'dark']);
}

/** A page that names one colour scheme has that one. Any other follows the user's preference. */
function isPageDark(): boolean {
  if (typeof document === 'undefined' || typeof matchMedia === 'undefined') return false;
  const { colorScheme } = getComputedStyle(document.documentElement);
  const meta = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]');
  const schemes = colorScheme === 'normal' ? (meta?.content ?? '') : colorScheme;
  const [light, dark] = [schemes.includes('light'), schemes.includes('dark')];
  return light === dark ? matchMedia('(prefers-color-scheme: dark)').matches : dark;
}

/** The style that was asked for, or else the one that suits the colour scheme. */
export function styleOrDefault(style: unknown): IconStyle {
  return checkStyle(style) ?? (isPageDark() ? 'light' : 'dark');
}
