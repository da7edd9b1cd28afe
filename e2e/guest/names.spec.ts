import { expect, test } from '../harness/test.js';

/** Ways to name a control, which stands at `#`. Each id starts with `@`, so that all can share a page. */
const NAMINGS = [
  ['<label for="@"><img alt="Volume"></label><#>', 'Volume'],
  ['<label><img alt="Volume"><#></label>', 'Volume'],
  ['<label><svg width="9" height="9" role="img"><title>Volume</title></svg><#></label>', 'Volume'],
  ['<i id="@l" aria-label="Volume">?</i><# aria-labelledby="@l">', 'Volume'],
  ['<i id="@l" hidden>Volume</i><# aria-labelledby="@l">', 'Volume'],
  ['<i id="@l">Left</i><# aria-label="volume" aria-labelledby="@l @">', 'Left volume'],
  ['<label for="@">Volume</label><# aria-labelledby="@none">', 'Volume'],
  ['<label for="@">Other</label><# aria-label="Volume">', 'Volume'],
  ['<# title="Volume">', 'Volume'],
  [
    '<label>Volume<b hidden>1</b><b class="gone">2</b><b class="unseen">3</b><b aria-hidden="true">4</b><#></label>',
    'Volume',
  ],
  ['<label for="@">Volume<style>q {}</style><b class="gone">2</b></label><#>', 'Volume'],
  ['<label><div>Left</div><div>front</div>vol<b>ume</b><br>now<#></label>', 'Left front volume now'],
  ['<label class="starred">Volume<#></label>', '* Volume'],
  ['<label for="@">Left</label><#><label for="@">volume</label>', 'Left volume'],
  ['<label for="@">In <select><option>Hz<option selected>dB</select></label><#>', 'In dB'],
];

const STYLE =
  '<style>.gone { display: none } .unseen { visibility: hidden } .starred::before { content: "* " }</style>';

function pageOf(tag, attributes = '') {
  const rows = NAMINGS.map(([markup], index) =>
    markup.replace(/<#(.*?)>/, `<${tag} id="@" ${attributes}$1></${tag}>`).replaceAll('@', `c${index}`),
  );
  return STYLE + rows.map((row) => `<div>${row}</div>`).join('');
}

const NAMES = NAMINGS.map(([, name]) => name);

/** The controls in Chromium's accessibility tree, in the order of the page. */
async function spoken(cdp) {
  const { nodes } = await cdp.send('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const under = (node) =>
    /^(slider|textbox)$/.test(node.role?.value)
      ? node
      : node.childIds.flatMap((id) => under(byId.get(id) ?? { childIds: [] }));
  return under(nodes[0]).map(({ name, description, properties }) => ({
    name: name.value.replace(/\s+/g, ' ').trim(),
    description: description?.value ?? '',
    ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
  }));
}

const innerNames = (driver) =>
  driver.evaluate(() => $$('dt-slider, dt-entry').map((each) => each.shadowRoot.querySelector('input').ariaLabel));

test('a control has the name that a native input gets, to the browser and to Playwright', async ({
  driver,
  cdp,
  page,
}) => {
  await driver.mount('', 'all');
  for (const [tag, role] of [
    ['input', 'textbox'],
    ['dt-entry', 'textbox'],
    ['dt-slider', 'slider'],
  ]) {
    await driver.evaluate((markup) => mount(markup), pageOf(tag));
    expect(
      (await spoken(cdp)).map(({ name }) => name),
      tag,
    ).toEqual(NAMES);
    const count = NAMES.filter((name) => name === 'Volume').length;
    await expect(page.getByRole(role, { name: 'Volume', exact: true })).toHaveCount(count);
  }
});

test('the thumbs of a range share that name, in every engine', async ({ driver }) => {
  await driver.mount(pageOf('dt-slider', 'value="20 80"'));
  expect(await innerNames(driver)).toEqual(NAMES.map((name) => `${name} minimum`));
});

test('a name and a description follow labels that come, change and go', async ({ driver }) => {
  await driver.mount('<dt-slider id="a" aria-describedby="error"></dt-slider><p></p>');
  const steps = await driver.evaluate(async () => {
    const found = [];
    for (const change of [
      () => ($('p').innerHTML = '<label for="a"><img alt="A"></label><b id="error">Too loud</b>'),
      () => ($('img').alt = 'B'),
      () => ($('label').htmlFor = 'other'),
      () => ($('label').htmlFor = 'a'),
      () => $('p').remove(),
    ]) {
      await change();
      const input = $('#a >> input');
      found.push([input.ariaLabel, input.ariaDescription, input.ariaLabelledByElements?.length ?? 0]);
    }
    return found;
  });
  expect(steps).toEqual([
    ['A', 'Too loud', 1],
    ['B', 'Too loud', 1],
    [null, 'Too loud', 0],
    ['B', 'Too loud', 1],
    [null, null, 0],
  ]);
});

test('a label in a component names by what is slotted into it', async ({ driver }) => {
  await driver.mount('<div>Volume</div>');
  const name = await driver.evaluate(() => {
    $('div').attachShadow({ mode: 'open' }).innerHTML = '<label><slot></slot><dt-slider></dt-slider></label>';
    return $('div >> dt-slider >> input').ariaLabel;
  });
  expect(name).toBe('Volume');
});

test('aria-invalid, aria-required and descriptions reach the input', async ({ driver }) => {
  const attributes = 'aria-label="A" title="Helps" aria-invalid="true" aria-required="true"';
  await driver.mount(`<dt-entry ${attributes}></dt-entry><dt-slider ${attributes}></dt-slider>`, 'all');
  const read = () =>
    driver.evaluate(() =>
      $$('body > *').map((control) => {
        const { ariaInvalid, ariaRequired, ariaDescription } = control.shadowRoot.querySelector('input');
        return [ariaInvalid, ariaRequired, ariaDescription];
      }),
    );
  expect(await read()).toEqual(Array(2).fill(['true', 'true', 'Helps']));
  for (const tag of ['dt-entry', 'dt-slider'])
    await driver.set(tag, { ariaInvalid: 'false', ariaRequired: 'false', ariaDescription: 'Other' });
  expect(await read()).toEqual(Array(2).fill([null, null, 'Other']));
});

test('the browser exposes them as on a native input', async ({ driver, cdp }) => {
  const attributes = 'aria-label="A" title="Helps" aria-invalid="true" aria-required="true"';
  await driver.mount(
    ['input', 'dt-entry', 'dt-slider'].map((tag) => `<${tag} ${attributes}></${tag}>`).join(''),
    'all',
  );
  const [native, entry, slider] = await spoken(cdp);
  for (const control of [native, entry]) expect(control).toMatchObject({ required: true });
  for (const control of [native, entry, slider])
    expect(control).toMatchObject({ invalid: 'true', description: 'Helps' });
});

test('each thumb tells how far its neighbours let it go', async ({ driver }) => {
  await driver.mount(
    `<dt-slider value="20 80"></dt-slider><dt-slider value="20 50 80" min-gap="5"></dt-slider>
    <dt-slider value="20 80" min-gap="5" collision="push"></dt-slider>
    <dt-slider value="20 80" collision="swap"></dt-slider><canvas width="300" height="40"></canvas>`,
    'overlays',
  );
  const bounds = () =>
    driver.evaluate(() =>
      [...$$('dt-slider').map((slider) => slider.shadowRoot), document].map((root) =>
        Array.from(root.querySelectorAll('input'), ({ min, value, max }) => `${min || 0} ${value} ${max || 100}`).join(
          ', ',
        ),
      ),
    );
  await driver.evaluate(() => {
    new Surface($('canvas')).add(new SliderWidget({ value: [20, 80] }), { x: 0, y: 0, width: 300, height: 40 });
  });
  expect(await bounds()).toEqual([
    '0 20 80, 20 80 100',
    '0 20 45, 25 50 75, 55 80 100',
    '0 20 95, 5 80 100',
    '0 20 100, 0 80 100',
    '0 20 80, 20 80 100',
  ]);
  await driver.press('Tab', 'PageUp');
  expect((await bounds())[0]).toBe('0 30 80, 30 80 100');
  await driver.set('dt-slider', { value: [90, 95] });
  expect((await bounds())[0]).toBe('0 90 95, 90 95 100');
});
