/** The point of the viewport at a fraction of a slider's track, from its left or its bottom. */
export async function onTrack(driver, fraction, slider = 'dt-slider') {
  const { x, y, width, height } = await driver.box(`${slider} >> .rail`);
  return width > height
    ? { x: x + width * fraction, y: y + height / 2 }
    : { x: x + width / 2, y: y + height * (1 - fraction) };
}

/** Presses at the first fraction of the track and moves through the others, leaving the button down. */
export async function holdAlong(driver, fractions, slider) {
  const points = [];
  for (const fraction of fractions) points.push(await onTrack(driver, fraction, slider));
  await driver.hold(...points);
}

export async function dragAlong(driver, fractions, slider) {
  await holdAlong(driver, fractions, slider);
  await driver.mouse.up();
}

export function shownValue(driver, selector = 'dt-slider') {
  return driver.evaluate((selector) => $(selector).value, selector);
}
