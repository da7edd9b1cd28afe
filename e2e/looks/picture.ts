import { createCanvas, loadImage } from '@napi-rs/canvas';

export const LOOKS = ['default', 'compact', 'prominent', 'material', 'fluent', 'cupertino'];

/** Markup for each look in turn. */
export const inEveryLook = (markupFor) => LOOKS.map(markupFor).join('');

/** Waits until every transition inside the sliders is over. */
export function settle(driver) {
  return driver.evaluate(async () => {
    await drawn();
    const animations = $$('dt-slider').flatMap((slider) => slider.shadowRoot.getAnimations());
    for (const animation of animations) if (animation instanceof CSSTransition) animation.finish();
    await drawn();
  });
}

/** The window as it is drawn. A colour is `[red, green, blue]`. */
export async function takePicture(driver) {
  await settle(driver);
  const image = await loadImage(await driver.tab.screenshot());
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const at = ({ x, y }) => {
    const start = (Math.floor(y) * image.width + Math.floor(x)) * 4;
    return [data[start], data[start + 1], data[start + 2]];
  };
  return { at, within: (box) => pointsIn(box).map(at) };
}

export function pointsIn({ x, y, width, height }) {
  const span = (from, length) =>
    Array.from({ length: Math.ceil(from + length) - Math.floor(from) }, (_, index) => Math.floor(from) + index);
  return span(y, height).flatMap((y) => span(x, width).map((x) => ({ x, y })));
}

export function grown({ x, y, width, height }, margin) {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function alike(a, b, tolerance = 12) {
  return a.every((channel, index) => Math.abs(channel - b[index]) <= tolerance);
}

/** The contrast ratio of WCAG 2. */
export function contrast(a, b) {
  const linear = (channel) => (channel <= 10.31 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4);
  const luminance = ([red, green, blue]) => 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first / second, second / first);
}

/** The rectangles of all the parts of one name, slider by slider. */
export function partBoxes(driver, part, sliders = 'dt-slider') {
  return driver.evaluate(
    ([part, sliders]) =>
      $$(sliders).map((slider) =>
        [...slider.shadowRoot.querySelectorAll(`[part~=${part}]`)].map((each) => each.getBoundingClientRect().toJSON()),
      ),
    [part, sliders],
  );
}

export function styleOf(driver, selector, property) {
  return driver.evaluate(([selector, property]) => getComputedStyle($(selector))[property], [selector, property]);
}

/** Lays the sliders of a page out in columns, on white. */
export function columns(count) {
  return `<style>
    body { display: grid; grid-template-columns: repeat(${count}, 1fr); gap: 14px 24px; align-items: start;
      width: 940px; margin: 20px; color-scheme: light; background: #fff; color: #000 }
  </style>`;
}
