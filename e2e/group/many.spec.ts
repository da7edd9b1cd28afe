import { expect, test } from '../harness/test.js';

// These count work, and do not time it.

test('members that come one script at a time are each looked at once, and told of together', async ({ driver }) => {
  await driver.mount('<dt-group id="group" native-fields></dt-group>', 'all');
  const seen = await driver.evaluate(async () => {
    const counts = { notices: 0, looks: 0 };
    group.insertAdjacentHTML('beforeend', '<input id="first" name="first">');
    group.subscribe(({ values }) => Object.assign(counts, { notices: counts.notices + 1, told: values }));
    first.closest = (selector) => ++counts.looks && Element.prototype.closest.call(first, selector);
    for (let index = 1; index < 400; index++) await group.insertAdjacentHTML('beforeend', `<input name="n${index}">`);
    await new Promise((resolve) => setTimeout(resolve));
    return { ...counts, told: Object.keys(counts.told).length };
  });
  expect(seen).toMatchObject({ told: 400, looks: 0 });
  expect(seen.notices).toBeLessThan(150);
});

test('a field joins and leaves as the elements around it change, and boxes keep the order of the page', async ({
  driver,
}) => {
  const box = (value) => `<input id="${value}" name="tags" type="checkbox" value="${value}" checked>`;
  await driver.mount(
    `<dt-group id="group" native-fields>${box('b')}${box('c')}<p id="part"><input name="inner"></p></dt-group>`,
    'members',
  );
  const seen = await driver.evaluate((first) => {
    let control = null;
    const steps = [
      () => group.insertAdjacentHTML('afterbegin', first),
      () => group.append(b),
      () => (control = attachControl(part, { name: 'own', value: 1, show() {} })),
      () => control.detach(),
      () => part.toggleAttribute('data-dt-ignore'),
      () => c.setAttribute('name', 'alone'),
    ];
    return steps.map((step) => [step(), group.values][1]);
  }, box('a'));
  const tags = ['a', 'c', 'b'];
  expect(seen).toEqual([
    { tags: ['a', 'b', 'c'], inner: '' },
    { tags, inner: '' },
    { tags, own: 1 },
    { tags, inner: '' },
    { tags },
    { tags: ['a', 'b'], alone: true },
  ]);
});

test('of 10,000 marks with labels, only as many are drawn as could show', async ({ driver }) => {
  await driver.mount('<dt-slider id="slider" max="9999" style="width: 900px"></dt-slider>', 'all');
  const { boxes, shown } = await driver.evaluate(async () => {
    slider.marks = Array.from({ length: 10_000 }, (_, value) => ({ value, label: `No. ${value}` }));
    await drawn();
    const labels = $$('#slider >> [part~=mark-label]').filter((label) => label.offsetWidth);
    return { boxes: $$('#slider >> *').length, shown: labels.map((label) => label.textContent) };
  });
  expect(boxes).toBeLessThan(2000);
  expect([shown[0], shown.at(-1)]).toEqual(['No. 0', 'No. 9999']);
  expect(shown.length).toBeGreaterThan(8);
});
