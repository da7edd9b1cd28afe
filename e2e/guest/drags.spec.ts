import { openOverlay, overlayIsOpen } from '../harness/overlays.js';
import { expect, test } from '../harness/test.js';
import { dragSubjects } from './drag-subjects.js';

/** Down first, which is the way that a drawer closes. */
const WAY = [
  [0, 30],
  [10, 60],
  [90, 70],
];

/** One subject in the page, with the pointer's way across it. */
class Trial {
  constructor(driver, subject) {
    Object.assign(this, { driver, subject });
  }

  /** Shows the subject inside some markup, where `@` stands for it, and runs `setUp` in the page. */
  async within(markup, setUp) {
    await this.driver.evaluate(
      (markup) => {
        const stage = $('#stage') ?? document.body.appendChild(document.createElement('div'));
        Object.assign(stage, { id: 'stage', innerHTML: markup });
        globalThis.heard = [];
      },
      markup.replace('@', this.subject.markup),
    );
    if (setUp) await this.driver.evaluate(setUp);
    await this.ready();
  }

  async ready() {
    const { driver, subject } = this;
    if (subject.start) await driver.evaluate(subject.start);
    await driver.drawn();
    await driver.drawn();
    this.grip = await driver.centre(subject.grip);
  }

  at([x, y]) {
    return { x: Math.round(this.grip.x) + x, y: Math.round(this.grip.y) + y };
  }

  hold() {
    return this.driver.hold(...[[0, 0], ...WAY].map((step) => this.at(step)));
  }

  /** Lets go, and wanders back over the control with no button down. Gives the value that is left. */
  async release() {
    await this.driver.mouse.up();
    await this.driver.moveTo(this.at([-20, 0]));
    return this.driver.evaluate(this.subject.read);
  }

  async drag() {
    await this.hold();
    return this.release();
  }

  heard() {
    return this.driver.evaluate(() => [...new Set(heard)]);
  }
}

const cases = {
  async 'the page hears the press, the moves and the release'(trial, expected) {
    await trial.within('<div id="outer">@</div>', () => {
      for (const type of ['pointerdown', 'pointermove', 'pointerup'])
        $('#outer').addEventListener(type, (event) => (type !== 'pointermove' || event.buttons) && heard.push(type));
    });
    await trial.driver.hold(trial.at([0, 0]), trial.at([1, 1]), ...WAY.map((step) => trial.at(step)));
    expect(await trial.release()).toEqual(expected);
    expect(await trial.heard()).toEqual(expect.arrayContaining(['pointerdown', 'pointermove']));
  },

  async 'it ticks no label around it, by a drag or a click'(trial, expected, engineName) {
    // WebKit's own slider does.
    if (trial.subject.isNative && engineName === 'webkit') return;
    await trial.within('<label style="display: block; height: 400px"><input type="checkbox" id="box"> All @</label>');
    const ticked = () => trial.driver.evaluate(() => $('#box').checked);
    await trial.driver.click(trial.at([0, 0]));
    expect(await ticked()).toBe(false);
    expect(await trial.drag()).toEqual(expected);
    expect(await ticked()).toBe(false);
  },

  async 'an ancestor stops the events'(trial, expected) {
    await trial.within('<div id="outer" style="height: 400px">@</div>', () => {
      for (const type of ['pointerdown', 'pointermove', 'pointerup'])
        $('#outer').addEventListener(type, (event) => event.stopPropagation());
    });
    expect(await trial.drag()).toEqual(expected);
  },
};

/** Here the browser's own slider does worse, or differs by engine. */
const ownCases = {
  async 'an ancestor captures the pointer, and hears no move'(trial, expected) {
    for (const [type, taker] of [
      ['pointerdown', 'target'],
      ['pointerdown', 'currentTarget'],
      ['pointermove', 'currentTarget'],
    ]) {
      await trial.within('<div id="outer" style="height: 400px">@</div>');
      await trial.driver.evaluate(
        ([type, taker]) => {
          $('#outer').addEventListener('pointermove', (event) => event.buttons && heard.push(event.y));
          $('#outer').addEventListener(type, (event) => {
            if (event.buttons) event[taker].setPointerCapture(event.pointerId);
            event.stopPropagation();
          });
        },
        [type, taker],
      );
      expect(await trial.drag(), `${type} ${taker}`).toEqual(expected);
      expect(await trial.heard(), `${type} ${taker}`).toHaveLength(type === 'pointerdown' ? 0 : 1);
    }
  },

  async 'an ancestor drags by mouse events, as carousels do, and hears only the first'(trial, expected) {
    await trial.within('<div id="outer" style="height: 400px">@</div>', () =>
      $('#outer').addEventListener('mousemove', (event) => {
        if (event.buttons) heard.push(event.y) && event.preventDefault();
      }),
    );
    expect(await trial.drag()).toEqual(expected);
    expect(await trial.heard()).toHaveLength(1);
  },

  async 'a drag follows no link, clicks no row, drags no item and selects no text'(trial, expected) {
    await trial.within(
      `<a id="outer" href="#followed" draggable="true" style="display: block; height: 400px">Above @<p>Below</p></a>`,
      () => {
        $('#outer').onclick = () => void heard.push('click');
        $('#outer').ondragend = () => void heard.push('dragend');
      },
    );
    expect(await trial.drag()).toEqual(expected);
    expect(await trial.heard()).toEqual([]);
    expect(await trial.driver.evaluate(() => [location.hash, /Above|Below/.test(getSelection())])).toEqual(['', false]);
    await trial.driver.click('#outer p');
    expect(await trial.heard()).toEqual(['click']);
    await trial.driver.evaluate(() => history.replaceState(null, '', location.pathname));
  },

  async 'it is hidden in the middle of a drag, and keeps what was reached'(trial, expected) {
    for (const hide of [
      () => $('#outer').hidePopover(),
      () => $('#outer').style.setProperty('scale', 0),
      () => $('#outer').style.setProperty('visibility', 'hidden'),
    ]) {
      await trial.within('<div id="outer" popover="manual" style="inset: 60px auto auto 60px">@</div>', () =>
        $('#outer').showPopover(),
      );
      await trial.hold();
      await trial.driver.evaluate(hide);
      await trial.driver.moveTo(trial.at([40, 10]));
      await trial.driver.mouse.up();
      await trial.driver.evaluate(() => void $('#outer').togglePopover(true));
      expect(await trial.driver.evaluate(trial.subject.read), String(hide)).toEqual(expected);
    }
  },

  async 'the page shifts under a pointer that is held still, and the release moves nothing'(trial, expected) {
    await trial.within('<div id="outer">@</div>');
    await trial.hold();
    await trial.driver.evaluate(() => $('#outer').style.setProperty('translate', '30px 30px'));
    expect(await trial.release()).toEqual(expected);
  },

  async 'in a vaul drawer it works, and does not pull the drawer'(trial, expected) {
    const { driver, subject } = trial;
    await driver.evaluate(() => $('#stage').remove());
    for (const kind of ['vaul', 'vaul-snapping']) {
      await openOverlay(driver, kind, subject.markup);
      await letDrawerBePulled(driver);
      await trial.ready();
      const place = () => driver.evaluate(() => overlayAtRest().then(() => $('#content').getBoundingClientRect().y));
      const before = await place();
      await trial.hold();
      expect(await place(), kind).toBe(before);
      expect(await trial.release(), kind).toEqual(expected);
      expect([await overlayIsOpen(driver), await place()], kind).toEqual([true, before]);
    }
    // The drawer itself can still be pulled.
    const title = await driver.centre('[role=dialog] h2');
    await driver.hold(title, { ...title, y: title.y + 20 }, { ...title, y: title.y + 60 });
    expect((await driver.centre('[role=dialog] h2')).y).toBeGreaterThan(title.y + 30);
    await driver.mouse.up();
  },
};

/** For half a second after it opens, a drawer cannot be pulled at all. */
function letDrawerBePulled(driver) {
  return driver.evaluate(() => {
    const Earlier = Date;
    globalThis.Date = class extends Earlier {
      getTime() {
        return super.getTime() + 1000;
      }
    };
  });
}

for (const subject of dragSubjects) {
  test(`${subject.name} is dragged in other people's pages as in a plain one`, async ({ driver, engineName }) => {
    await driver.open('overlays.html');
    const trial = new Trial(driver, subject);
    await trial.within('@');
    const before = await driver.evaluate(subject.read);
    const expected = await trial.drag();
    expect(expected).not.toEqual(before);
    for (const [title, run] of Object.entries({ ...cases, ...(!subject.isNative && ownCases) }))
      await test.step(title, () => run(trial, expected, engineName));
  });
}
