/** Text that is lighter than the first of these luminances needs a dark ground, and darker than the second a light one. */
const LIGHT_TEXT = 0.28;
const DARK_TEXT = 0.145;

/** The colour scheme in which text of a computed CSS colour can be read. For a middle tone, either will do. */
export function schemeForText(color: string): 'light' | 'dark' | undefined {
  const [first = Number.NaN, second = 0, third = 0] = color.match(/(?<=[( ])[\d.]+/g)?.map(Number) ?? [];
  const linear = (channel: number): number => (channel / (color.startsWith('rgb') ? 255 : 1)) ** 2.2;
  const luminance = color.startsWith('ok')
    ? first ** 3
    : color.startsWith('l')
      ? ((first + 16) / 116) ** 3
      : 0.21 * linear(first) + 0.72 * linear(second) + 0.07 * linear(third);
  return luminance > LIGHT_TEXT ? 'dark' : luminance < DARK_TEXT ? 'light' : undefined;
}
