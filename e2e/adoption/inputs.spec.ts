import { expect, test } from '../harness/test.js';
import { PRICE, pressIn, retype, stage, WEIGHT } from './stage.js';

test('the inputs work before the script, and what the user has done to them stays', async ({ driver }) => {
  await stage(driver, `<form>${PRICE}${WEIGHT}<dt-entry label="Search"><input id="q" name="q"></dt-entry></form>`);
  await driver.click('#q');
  await pressIn(driver, '#to', 'ArrowRight');
  await retype(driver, '#weight', '2000');
  await retype(driver, '#q', 'ac');
  await driver.press('ArrowLeft');
  expect(await driver.evaluate(() => sent())).toBe('from=200&to=901&weight=2000&q=ac');
  await driver.events();
  await driver.evaluate(() => load('detent').then(drawn));
  // The browser owed a `change` for the text that had the focus.
  await expect.poll(() => driver.events('change')).toEqual(['change "ac"']);
  await driver.press('b', 'Tab');
  expect(await driver.evaluate(() => [sent(), $('dt-slider').committedValue, shownIn('#weight')])).toEqual([
    'from=200&to=901&weight=2000&q=abc',
    [200, 901],
    '2,000 kg',
  ]);
  await driver.evaluate(() => $('form').reset());
  expect(await driver.evaluate(() => [sent(), shownIn('#to'), shownIn('#weight')])).toEqual([
    'from=200&to=900&weight=1234.5&q=',
    '900',
    '1,234.5 kg',
  ]);
});

test('the input gives the name, the limits, the default and disabled, unless the element has its own', async ({
  driver,
}) => {
  const input = '<input type="range" name="a" min="10" max="500" step="5" value="300">';
  await stage(driver, `<form><dt-slider>${input}</dt-slider></form>`, 'detent');
  const seen = await driver.evaluate(async () => {
    const [slider, input] = [$('dt-slider'), $('input')];
    const steps = [
      () => {},
      () => input.setAttribute('max', '200'),
      () => Object.assign(slider, { max: 1000, min: 0, name: 'b' }),
      () => input.setAttribute('max', '250'),
      () => Object.assign(slider, { max: null, min: null }).removeAttribute('name'),
      () => slider.setAttribute('value', '20'),
      () => slider.removeAttribute('value'),
      () => Object.assign(input, { disabled: true }),
      () => Object.assign(slider, { disabled: false }),
      () => Object.assign(input, { disabled: false }),
      () => Object.assign(slider, { disabled: true }),
      () => Object.assign(slider, { disabled: false }),
      () =>
        input.replaceWith(
          Object.assign(document.createElement('input'), { type: 'range', name: 'c', defaultValue: 7 }),
        ),
      () => $('input').remove(),
    ];
    const seen = [];
    for (const step of steps) {
      step();
      await drawn();
      seen.push(`${slider.min}-${slider.max} ${sent()}${slider.matches(':disabled') ? 'disabled' : ''}`);
    }
    return [seen, input.outerHTML, Object.keys(input), $$('dt-slider >> input').length];
  });
  expect(seen[0]).toEqual([
    '10-500 a=300',
    '10-200 a=200',
    '0-1000 b=300',
    '0-1000 b=300',
    '10-250 a=250',
    '10-250 a=20',
    '10-250 a=250',
    '10-250 disabled',
    '10-250 disabled',
    '10-250 a=250',
    '10-250 disabled',
    '10-250 a=250',
    '0-100 c=7',
    '0-100 ',
  ]);
  expect(seen.slice(1)).toEqual([input.replace('500', '250'), [], 1]);
  expect(await driver.warnings()).toEqual([]);
});

test('each input hears its own movements and commits, and an ancestor hears each event once', async ({ driver }) => {
  await stage(driver, `<form>${PRICE}${WEIGHT}</form>`, 'detent');
  await driver.evaluate(() => {
    globalThis.heard = [];
    for (const type of ['input', 'change'])
      for (const each of $$('input, dt-slider'))
        each.addEventListener(type, ({ target }) => heard.push(`${target.id || 'slider'} ${type} ${target.value}`));
  });
  const heard = () => driver.evaluate(() => heard.splice(0));
  await pressIn(driver, '#from', 'ArrowRight', 'Alt+ArrowUp', 'Tab', 'ArrowLeft');
  expect(await heard()).toEqual(['from input 201', 'slider input 201,900', 'to input 899', 'slider input 201,899']);
  expect(await driver.evaluate(() => sent())).toBe('from=200&to=900&weight=1234.5');
  await driver.press('Enter');
  expect(await heard()).toEqual(['from change 201', 'to change 899', 'slider change 201,899']);
  await retype(driver, '#weight', '2,500');
  await driver.press('Tab');
  expect((await heard()).slice(-2)).toEqual(['weight input 2500', 'weight change 2500']);
  expect(await driver.events('change')).toEqual(['change [201,899]', 'change 2500']);

  const written = await driver.evaluate(() => {
    $('#from').value = 1500;
    $('#to').valueAsNumber = 1800;
    $('#weight').value = '3000';
    $('#weight').stepUp();
    return [$('dt-slider').committedValue, shownIn('#weight'), $('#weight').valueAsNumber, heard];
  });
  expect(written).toEqual([[1500, 1800], '3,000.5 kg', 3000.5, []]);

  // A write that is followed by an event imitates the user, and so meets the policy.
  const imitated = await driver.evaluate(() => {
    $('#to').value = 1801;
    for (const type of ['input', 'change']) $('#to').dispatchEvent(new Event(type, { bubbles: true }));
    return [$('dt-slider').committedValue, heard];
  });
  expect(imitated).toEqual([
    [1500, 1800],
    ['to input 1801', 'slider input 1500,1801'],
  ]);
});

test('a form gets each value once, is submitted once, and is stopped by what is wrong', async ({ driver }) => {
  await stage(
    driver,
    `<form id="form" onsubmit="submits.push(sent()); return false">
      <dt-slider commit="confirm" name="r"><input type="range" value="49"><input type="range" value="50"></dt-slider>
      <dt-slider value=""><input type="range" name="unanswered"></dt-slider>
      <dt-slider value="1 2"><input type="range" name="two"></dt-slider>
      <dt-entry><input id="mail" type="email" name="mail" required></dt-entry><button>Send</button>
    </form><dt-entry><input id="far" type="number" name="far" form="form" value="1000" max="5000"></dt-entry>`,
    'detent',
  );
  await driver.evaluate(() => Object.assign(globalThis, { submits: [] }).submits);
  await pressIn(driver, 'input', 'ArrowRight');
  await retype(driver, '#mail', 'me');
  await driver.press('Enter');
  const flags = () => [
    $('#mail').checkValidity(),
    $('#mail').parentNode.validity.typeMismatch,
    $('#far').checkValidity(),
  ];
  expect(await driver.evaluate(flags)).toEqual([false, true, true]);
  await retype(driver, '#mail', 'me@example.com');
  await retype(driver, '#far', '6000');
  await driver.press('Enter');
  expect(await driver.evaluate(flags)).toEqual([true, false, false]);
  await retype(driver, '#far', '4,000');
  await driver.press('Enter');
  expect(await driver.evaluate(() => submits)).toEqual(['r=49&r=50&two=1&two=2&mail=me%40example.com&far=4000']);
  await driver.evaluate(() => $('form').reset());
  await expect.poll(() => driver.evaluate(() => shownIn('#far'))).toBe('1000');
});

test('the inputs are the only stops, and labels and clicks reach them', async ({ driver }) => {
  await stage(
    driver,
    `<button>Start</button>${PRICE}<label for="q">Search</label>
    <dt-entry hint="Any word"><input id="q" value="ab"></dt-entry><button id="end">End</button>`,
    'detent',
  );
  const focused = () => driver.evaluate(() => document.activeElement.id);
  await pressIn(driver, 'button');
  const stops = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab']) {
    await driver.press(key);
    stops.push(await focused());
  }
  expect(stops).toEqual(['from', 'to', 'q', 'end', 'q', 'to', 'from']);
  for (const [target, id] of [
    ['label', 'q'],
    ['#to', 'to'],
    ['dt-entry >> [part=hint]', 'q'],
  ]) {
    await driver.click(target);
    expect(await focused(), target).toBe(id);
  }
});

test('assistive technology gets the name, the value as text, the bounds and the description', async ({
  driver,
  cdp,
}) => {
  await stage(
    driver,
    `${PRICE}${WEIGHT}<label for="q">Search</label><i id="note">Or a number</i>
    <dt-entry hint="Any word."><input id="q" aria-describedby="note" value="a"></dt-entry>
    <dt-slider label="Hours"><input type="range" value="1"><input type="range" value="2"></dt-slider>`,
    'detent',
  );
  const { nodes } = await cdp.send('Accessibility.getFullAXTree');
  const found = nodes
    .filter(({ role, ignored }) => !ignored && /^(group|slider|spinbutton|textbox)$/.test(role.value))
    .map(({ role, name, description }) => [role.value, name.value, description?.value].join('|'));
  expect(found.sort()).toEqual([
    'group|Hours|',
    'group|Price|',
    'slider|From|In euros',
    'slider|Hours maximum|',
    'slider|Hours minimum|',
    'slider|To|In euros',
    'spinbutton|Weight|',
    'textbox|Search|Any word. Or a number',
  ]);
  const from = nodes.find(({ name }) => name?.value === 'From');
  expect(from.properties.find(({ name }) => name === 'valuemax').value.value).toBe(900);
  expect(await driver.evaluate(() => ['#from', '#weight'].map((id) => $(id).ariaValueText))).toEqual([
    '€200.00',
    '1,234.5 kg',
  ]);
});

test("the page's CSS for inputs changes nothing", async ({ driver }) => {
  const own = '<dt-slider value="30"></dt-slider><dt-entry type="number" value="5"></dt-entry>';
  const adopted =
    '<dt-slider><input type="range" value="30"></dt-slider><dt-entry><input type="number" value="5"></dt-entry>';
  const rules = `display: none; position: fixed; width: 900px; height: 99px; margin: 40px; padding: 30px; opacity: 0.5;
    border: 9px solid; font: 40px serif; color: red; background: blue; box-shadow: 0 0 9px; rotate: 9deg`;
  await stage(driver, `<style>input { ${rules.replaceAll(';', ' !important;')} }</style>${own}${adopted}`, 'detent');
  const [ours, theirs] = await driver.evaluate(() =>
    [[$('dt-slider >> input'), $('dt-entry >> input')], $$('input')].map((inputs) =>
      inputs.map((input) => {
        const host = (input.getRootNode().host ?? input.parentNode).getBoundingClientRect();
        const { x, y, width, height } = input.getBoundingClientRect();
        const { opacity, color, backgroundColor, boxShadow, fontSize, paddingLeft } = getComputedStyle(input);
        const box = [x - host.x, y - host.y, width, height, host.width, host.height].map(Math.round);
        return input.type === 'range'
          ? [box, opacity]
          : [box, opacity, color, backgroundColor, boxShadow, fontSize, paddingLeft];
      }),
    ),
  );
  expect(theirs).toEqual(ours);
});
