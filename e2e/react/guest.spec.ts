import { expect, test } from '../harness/test.js';
import { heard, startApp } from './app.js';

test('onInvalid is called, as on a native input', async ({ driver }) => {
  await startApp(driver, () => {
    const onInvalid = (event) => {
      event.preventDefault();
      heard.push(event.target.localName);
    };
    const fields = ['input', Entry, Slider].map((as) => h(as, { required: true, defaultValue: '', onInvalid }));
    return render(
      h('form', { onInvalidCapture: () => heard.push('form') }, ...fields, h('button', { type: 'submit' }, 'Send')),
    );
  });
  await driver.click('button');
  expect(await heard(driver)).toEqual(['form', 'input', 'form', 'dt-entry', 'form', 'dt-slider']);
  expect(await driver.evaluate(() => document.activeElement.localName)).not.toMatch(/^dt-/);
});

test('controlled controls work in a portal to an iframe', async ({ driver }) => {
  await startApp(driver, async () => {
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<body>', width: 500, height: 300 });
    await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
    globalThis.inFrame = (selector) => frame.contentDocument.querySelector(selector);
    const slider = h(Controlled, { name: 'a', start: 20, autoFocus: true, answer: (value) => Math.min(value, 21) });
    const group = h(Group, { values: { b: 'x' }, onCommit: note }, h(Entry, { name: 'b' }));
    await render(createPortal(h(Viewport, null, slider, group), frame.contentDocument.body));
  });
  await driver.press('ArrowUp', 'ArrowUp', 'Tab', 'y', 'Enter');
  expect(await heard(driver)).toEqual(['change 21', 'change 22', 'commit {"b":"y"}']);
  const shown = () => driver.evaluate(() => [inFrame('dt-slider').value, inFrame('dt-entry').value]);
  await expect.poll(shown).toEqual([21, 'x']);
  expect(await driver.evaluate(() => [inFrame('dt-slider').offsetHeight > 20, warnings])).toEqual([true, []]);
});
