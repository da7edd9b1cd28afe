export const INPUT = 'dt-entry >> input';

/** Opens a page that has the entry, the slider and the group, and puts the focus in the first entry. */
export async function mountFocused(driver, markup) {
  await driver.mount(markup, 'entry');
  await driver.evaluate(() => $('dt-entry >> input').focus());
}

/** Types over all the text of the focused field. */
export async function retype(driver, text) {
  await driver.press('Control+a');
  await (text ? driver.keyboard.type(text) : driver.press('Backspace'));
}

/** Some of `text`, `message` and the properties of an entry, as a list in the order asked for. */
export function read(driver, names, selector = 'dt-entry') {
  return driver.evaluate(
    ([names, selector]) => {
      const shown = {
        text: $(`${selector} >> input`).value,
        message: $(`${selector} >> [part=message]`)?.textContent ?? '',
        valid: $(selector).validity.valid,
      };
      return names.map((name) => (name in shown ? shown[name] : $(selector)[name]));
    },
    [names.split(' '), selector],
  );
}

/** Counts the submits of the page's form, and records what each one saw. */
export function watchSubmits(driver) {
  return driver.evaluate(() => {
    globalThis.submits = [];
    document.addEventListener('submit', (event) => {
      event.preventDefault();
      submits.push([...new FormData(event.target).values(), $('dt-entry').committedValue]);
    });
  });
}

/** Puts text on the system clipboard as a user would, by copying it from a text area, and pastes it over the field. */
export async function pasteOver(driver, text, times = 1) {
  await driver.evaluate(
    ([text, times]) => {
      const area = $('textarea') ?? document.body.appendChild(document.createElement('textarea'));
      area.value = text.repeat(times);
      area.focus();
      area.select();
    },
    [text, times],
  );
  await driver.press('Control+c');
  await driver.evaluate(() => $('dt-entry >> input').focus());
  await driver.press('Control+a', 'Control+v');
}
