import type { Bitmap, ChannelFilter } from 'detent/image';

/** The sliders' values: exposure in stops, blur in pixels of the full picture, and the rest from −100 to 100. */
export type Settings = Readonly<Record<'exposure' | 'contrast' | 'red' | 'green' | 'blue' | 'blur', number>>;

/** A stop doubles the light, and levels are light raised to about the inverse of this. */
const GAMMA = 2.2;

/** Exposure and balance scale each channel, and contrast then stretches it about middle grey. */
export function toneFilter({ exposure, contrast, red, green, blue }: Settings): ChannelFilter {
  const stretch = 2 ** (contrast / 100);
  const gains = [red, green, blue].map((balance) => 2 ** (exposure / GAMMA + balance / 200) * stretch);
  const lift = (1 - stretch) / 2;
  return { multiply: [...gains, 1], add: [lift, lift, lift, 0] };
}

export function develop(original: Bitmap, settings: Settings): Bitmap {
  return original.clone().blur(settings.blur).filter(toneFilter(settings));
}
