/** Opens the page that has every element and look, with `markup` as its body. */
export async function mountAll(driver, markup) {
  await driver.open('overlays.html');
  await remount(driver, markup);
}

/** Replaces the body of the page, and waits until texts are fitted. */
export async function remount(driver, markup) {
  await driver.evaluate((markup) => mount(markup).then(drawn), markup);
}

export function overlap(a, b) {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  return Math.min(across, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)) > 0.5;
}

/** By how many pixels a box sticks out of another. */
export function overhang(inner, outer) {
  const sides = [
    outer.left - inner.left,
    inner.right - outer.right,
    outer.top - inner.top,
    inner.bottom - outer.bottom,
  ];
  return Math.max(0, ...sides);
}

export const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const named = (labels) => `max=${labels.length - 1} tick-labels='${JSON.stringify(labels)}'`;
export const DOLLARS = `max=2000000 step=1000 value="1250000 1750000" format='{"style":"currency","currency":"USD","maximumFractionDigits":0}'`;
