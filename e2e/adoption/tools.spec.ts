import { expect, test } from '../harness/test.js';
import { PRICE, pressIn, retype, stage, WEIGHT } from './stage.js';

const bound = (directive) =>
  (PRICE + WEIGHT).replace(/<input id="(\w+)"/g, `$& ${directive}="state.$1"`).replace(/ value="[\d.]+"/g, '');

const FRAMEWORKS = {
  Alpine: async (markup) => {
    await mount(`<main x-data="{ state: $store.state }">${markup}</main>`);
    Alpine.store('state', { from: 200, to: 900, weight: 1234.5 });
    Alpine.start();
    globalThis.state = Alpine.store('state');
  },
  Vue: async (template) => {
    await mount('<main></main>');
    globalThis.state = Vue.reactive({ from: 200, to: 900, weight: 1234.5 });
    const app = Vue.createApp({ template, setup: () => ({ state }) });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('dt-');
    app.mount('main');
  },
};

for (const [name, directive] of [
  ['Alpine', 'x-model.number'],
  ['Vue', 'v-model.number'],
]) {
  test(`${name}'s ${directive} follows each movement, and writes`, async ({ driver }) => {
    await stage(driver, '', 'detent', name);
    await driver.evaluate(FRAMEWORKS[name], bound(directive));
    const standing = () =>
      driver.evaluate(async () => {
        await drawn();
        return [Object.values(state), $('dt-slider').committedValue, shownIn('#weight')];
      });
    expect(await standing()).toEqual([[200, 900, 1234.5], [200, 900], '1,234.5 kg']);
    await pressIn(driver, '#from', 'ArrowRight', 'Tab', 'ArrowRight', 'ArrowRight');
    expect(await standing()).toEqual([[201, 902, 1234.5], [200, 900], '1,234.5 kg']);
    await driver.press('Escape');
    await retype(driver, '#weight', '2,000.');
    expect(await standing()).toEqual([[200, 900, 2000], [200, 900], '2,000.']);
    await driver.press('5', 'Enter');
    expect(await driver.events('change')).toEqual(['change 2000.5']);
    await driver.evaluate(() => void Object.assign(state, { from: 1000, to: 1500, weight: 7 }));
    expect(await standing()).toEqual([[1000, 1500, 7], [1000, 1500], '7 kg']);
    expect(await driver.events()).toEqual([]);
  });
}

test('jQuery reads, writes, listens and serializes', async ({ driver }) => {
  await stage(driver, `<form>${PRICE}${WEIGHT}</form>`, 'detent', 'jQuery');
  await driver.evaluate(() => {
    globalThis.heard = [];
    jQuery('#to').val(1000);
    jQuery('form').on('change', 'input', ({ target }) => heard.push(jQuery(target).val()));
    jQuery('form').on('submit', (event) => {
      event.preventDefault();
      heard.push(jQuery('form').serialize());
    });
  });
  await retype(driver, '#weight', '2,500');
  await pressIn(driver, '#from', 'ArrowRight');
  await driver.evaluate(() => $('form').requestSubmit());
  await driver.evaluate(() => $('dt-slider').apply());
  expect(await driver.evaluate(() => [...heard, jQuery('form').serialize()])).toEqual([
    '2500',
    'from=200&to=1000&weight=2500',
    '201',
    'from=201&to=1000&weight=2500',
  ]);
});

test('htmx sends each commit once, in a form and outside one', async ({ driver }) => {
  await stage(
    driver,
    `<form hx-get="form" hx-trigger="change">${PRICE}${WEIGHT}</form>
    <dt-slider names="low high" hx-get="range" hx-trigger="change" hx-include="this">
      <input id="low" type="range" value="1"><input type="range" value="9"></dt-slider>
    <dt-entry><input id="q" name="q" hx-get="search"></dt-entry>`,
    'detent',
    'htmx',
  );
  await driver.evaluate(() => {
    globalThis.requests = [];
    htmx.process(document.body);
    htmx.on('htmx:beforeRequest', (event) => {
      event.preventDefault();
      requests.push(event.detail.pathInfo.finalRequestPath);
    });
  });
  await pressIn(driver, '#from', 'ArrowRight');
  await retype(driver, '#weight', '2,500');
  await pressIn(driver, '#from', 'Enter');
  await pressIn(driver, '#low', 'ArrowRight');
  await pressIn(driver, '#q', 'a', 'b', 'Enter', 'Tab');
  expect(await driver.evaluate(() => requests)).toEqual([
    'form?from=200&to=900&weight=2500',
    'form?from=201&to=900&weight=2500',
    'range?low=2&high=9',
    'search?q=ab',
  ]);
});

const MORPHS = {
  Idiomorph: (markup) => void Idiomorph.morph($('form'), markup),
  Turbo: (markup) =>
    Turbo.morphElements($('form'), new DOMParser().parseFromString(markup, 'text/html').querySelector('form')),
};

for (const [name, morph] of Object.entries(MORPHS)) {
  test(`a morph by ${name} brings the server's values and limits, and takes no edit and no focus`, async ({
    driver,
  }) => {
    const page = `<form>${PRICE}${WEIGHT}</form>`;
    await stage(driver, page, 'detent', name);
    const standing = () =>
      driver.evaluate(async () => {
        await drawn();
        return [sent(), $('dt-slider').value, shownIn('#weight'), document.activeElement.id];
      });
    await driver.evaluate(morph, page.replaceAll('2000', '5000').replace('900', '4000').replace('1234.5', '1500'));
    expect(await standing()).toEqual(['from=200&to=4000&weight=1500', [200, 4000], '1,500 kg', '']);
    await pressIn(driver, '#from', 'ArrowRight');
    await driver.evaluate(morph, page.replace('value="900"', 'value="1000"'));
    expect(await standing()).toEqual(['from=200&to=1000&weight=1234.5', [201, 2000], '1,234.5 kg', 'from']);
    await driver.press('Escape');
    await retype(driver, '#weight', '2,00');
    await driver.press('ArrowLeft');
    await driver.evaluate(morph, page);
    await driver.drawn();
    await driver.press('5');
    expect(await standing()).toEqual(['from=200&to=900&weight=2050', [200, 900], '2,050', 'weight']);
    expect(await driver.events('change')).toEqual([]);
    expect(await driver.evaluate(() => [$('#weight').ariaLabel, $('#to').ariaValueText])).toEqual([
      'Weight',
      '€900.00',
    ]);
    expect(await driver.warnings()).toEqual([]);
  });
}

test("a copy of the page, such as Turbo's for Back, has the committed values and the page's own attributes", async ({
  driver,
}) => {
  await stage(driver, `<form>${PRICE.replace('<dt-slider', '$& disabled')}${WEIGHT}</form>`, 'detent', 'Turbo');
  await driver.set('dt-slider', { disabled: false });
  await retype(driver, '#weight', '2,500');
  await pressIn(driver, '#to', 'ArrowRight', 'Enter', 'ArrowRight');
  await driver.set('dt-entry', { disabled: true });
  const seen = await driver.evaluate(async () => {
    document.body.replaceWith(Turbo.PageSnapshot.fromElement(document.documentElement).clone().element);
    Object.assign($('dt-entry'), { disabled: false, label: 'Mass' });
    await drawn();
    return [sent(), $('dt-slider').state.max, $('dt-entry').value, shownIn('#weight'), $('#weight').ariaLabel];
  });
  expect(seen).toEqual(['from=200&to=901&weight=2500', 2000, 2500, '2,500 kg', 'Mass']);
});
