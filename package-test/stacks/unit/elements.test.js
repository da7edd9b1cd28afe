import 'detent';
import 'detent/looks/material';

const $ = (selector) => document.querySelector(selector);
const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
const sent = () => [...new FormData($('form'))].map((entry) => entry.join('='));

async function mount(markup) {
  document.body.innerHTML = markup;
  await frame();
}

afterEach(() => document.body.replaceChildren());

test('a slider keeps its values, whatever it is asked to draw', async () => {
  await mount(`
    <dt-slider id="plain" value="30"></dt-slider>
    <dt-slider id="full" label="Price" hint="Euros" max="2000" step="50" value="200 900" commit="confirm" ticks
      show-value="tooltip" look="material" orientation="vertical" drag-range wheel>
      <option value="1000" label="Half"></option><span slot="start">Low</span>
    </dt-slider>`);
  expect($('#plain').value).toBe(30);
  expect($('#full').value).toEqual([200, 900]);
  expect($('#full').marks).toEqual([{ value: 1000, label: 'Half' }]);
  $('#full').value = [120, 5000];
  await frame();
  expect($('#full').value).toEqual([100, 2000]);
});

test('a dial and a pad keep their values', async () => {
  await mount(`
    <dt-dial label="Hue" max="360" wrap value="90" ticks show-value="text"></dt-dial>
    <dt-pad label="Place" value="10 20" shape="circle"><i slot="backdrop"></i></dt-pad>`);
  $('dt-dial').value = 120;
  $('dt-pad').value = [40, 60];
  await frame();
  expect([$('dt-dial').value, $('dt-pad').value]).toEqual([120, [40, 60]]);
});

test('an entry keeps text and numbers, and follows its slider', async () => {
  await mount(`
    <dt-entry id="text" value="Lamp" pattern="L.*" maxlength="9"></dt-entry>
    <dt-entry id="number" type="number" value="1200.5" lang="de"></dt-entry>
    <dt-slider id="gain" value="7"></dt-slider><dt-entry id="paired" for="gain"></dt-entry>`);
  expect([$('#text').value, $('#number').value, $('#paired').value]).toEqual(['Lamp', 1200.5, 7]);
  $('#gain').value = 9;
  $('#text').value = 'Light';
  expect([$('#text').value, $('#paired').value]).toEqual(['Light', 9]);
});

test('a group knows its controls, and a viewport holds its content', async () => {
  await mount(`
    <dt-viewport scrollbar="always"><form><dt-group commit="confirm">
      <dt-slider name="gain" value="5"></dt-slider><dt-entry name="title" value="Mix"></dt-entry>
    </dt-group></form></dt-viewport>`);
  expect($('dt-group').values).toEqual({ gain: 5, title: 'Mix' });
  $('dt-group').values = { gain: 8 };
  expect($('dt-viewport dt-slider').value).toBe(8);
  expect($('dt-viewport').scrollbar).toBe('always');
});

test('an element that is made by script keeps its value when it moves', async () => {
  const slider = Object.assign(document.createElement('dt-slider'), { value: 300, max: 500 });
  document.body.append(slider);
  slider.remove();
  document.body.append(slider);
  await frame();
  expect(slider.value).toBe(300);
});

test('a form gets the values, and resets them', async () => {
  await mount(`
    <form id="order">
      <dt-slider name="volume" value="30"></dt-slider><dt-slider names="from to" value="20 80"></dt-slider>
      <dt-entry name="off" value="x" disabled></dt-entry><dt-entry name="title" value="Lamp"></dt-entry>
    </form>`);
  expect($('dt-slider').form.id).toBe('order');
  $('dt-slider').value = 45;
  expect(sent()).toEqual(['volume=45', 'from=20', 'to=80', 'title=Lamp']);
  $('form').reset();
  expect($('dt-slider').value).toBe(30);
  expect(sent()).toEqual(['volume=30', 'from=20', 'to=80', 'title=Lamp']);
});

test('a control has labels and validity, and makes its form invalid', async () => {
  await mount('<form><label for="title">Title</label><dt-entry id="title" name="title" required></dt-entry></form>');
  const entry = $('dt-entry');
  const validity = () => [entry.validity.valueMissing, entry.checkValidity(), $('form').checkValidity()];
  expect([...entry.labels].map((label) => label.textContent)).toEqual(['Title']);
  expect(validity()).toEqual([true, false, false]);
  entry.value = 'Lamp';
  expect(validity()).toEqual([false, true, true]);
  entry.setCustomValidity('Taken');
  expect([entry.validationMessage, $('form').checkValidity()]).toEqual(['Taken', false]);
});
