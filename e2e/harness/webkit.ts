import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { Builder, Key } from 'selenium-webdriver';
import { Command, Name } from 'selenium-webdriver/lib/command.js';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { onPath } from '../../scripts/chromium.js';

const BUTTONS = { left: 0, middle: 1, right: 2 };

/** WebKitGTK on a display of its own, behind the calls of Playwright's page that the tests use. */
export async function launchWebKit(viewport) {
  const executable = onPath('WebKitWebDriver');
  if (!executable || !onPath('Xvfb')) throw new Error('WebKit was not found. Install webkit2gtk-driver and xvfb.');
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp']);
  const [number] = await once(display.stdout, 'data');
  const service = new DriverService.Builder(executable);
  service.setLoopback(true).setEnvironment({
    ...process.env,
    DISPLAY: `:${String(number).trim()}`,
    // The display has no GPU, so canvases are not drawn on an emulated one.
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
  });
  const { port, server } = await start(service);
  const session = await new Builder()
    .usingServer(`http://127.0.0.1:${port}`)
    .withCapabilities({
      browserName: 'MiniBrowser',
      // The driver times scripts with the page's own timers, which tests may fake.
      timeouts: { script: null },
      'webkitgtk:browserOptions': { binary: miniBrowser(), args: ['--automation'] },
    })
    .build();
  const tab = asPage(session);
  await tab.setViewportSize(viewport);
  return {
    tab: async () => tab,
    discardTab: () => tab.setViewportSize(viewport),
    async close() {
      await session.quit();
      await server.kill();
      display.kill();
    },
  };
}

async function start(service) {
  const { findFreePort } = await import('selenium-webdriver/net/portprober.js');
  const port = await findFreePort('127.0.0.1');
  const server = service.setPort(port).addArguments(`--port=${port}`).build();
  await server.start(20_000);
  return { port, server };
}

function miniBrowser() {
  const folders = readdirSync('/usr/lib').filter((name) => name.endsWith('-linux-gnu'));
  const versions = ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'];
  return folders.flatMap((folder) => versions.map((name) => `/usr/lib/${folder}/${name}/MiniBrowser`)).find(existsSync);
}

function keyOf(name) {
  if (name.length === 1) return name;
  const key = Key[name.replace(/([a-z])([A-Z])/g, '$1_$2').toUpperCase()] ?? { Backspace: Key.BACK_SPACE }[name];
  if (!key) throw new Error(`No WebDriver key for ${name}`);
  return name === 'Enter' ? Key.RETURN : key;
}

function asPage(session) {
  const perform = (source, actions) =>
    session.execute(new Command(Name.ACTIONS).setParameter('actions', [{ ...source, actions }]));
  const pointer = (...actions) => perform({ type: 'pointer', id: 'mouse' }, actions);
  const keys = (...actions) => perform({ type: 'key', id: 'keyboard' }, actions);
  const down = (name) => ({ type: 'keyDown', value: keyOf(name) });
  const up = (name) => ({ type: 'keyUp', value: keyOf(name) });
  let at = { x: 0, y: 0 };
  let turns = 0;

  async function evaluate(run, argument) {
    const call = typeof run === 'string' ? `(0, eval)(${JSON.stringify(run)})` : `(${run})(...arguments[0])`;
    const { value, error } = await session.executeAsyncScript(
      `(async () => ${call})().then((value) => ({ value }), (error) => ({ error: String(error) })).then(arguments[1])`,
      argument === undefined ? [] : [argument],
    );
    if (error) throw new Error(error);
    return value;
  }

  const mouse = {
    async move(x, y, { steps = 1 } = {}) {
      const from = at;
      for (let step = 1; step <= steps; step++) {
        const between = (start, end) => Math.round(start + ((end - start) * step) / steps);
        at = { x: between(from.x, x), y: between(from.y, y) };
        await pointer({ type: 'pointerMove', duration: 0, ...at });
      }
    },
    down: ({ button = 'left' } = {}) => pointer({ type: 'pointerDown', button: BUTTONS[button] }),
    up: ({ button = 'left' } = {}) => pointer({ type: 'pointerUp', button: BUTTONS[button] }),
    async click(x, y, { button = 'left', clickCount = 1 } = {}) {
      await mouse.move(x, y);
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: BUTTONS[button] }));
      await pointer(...Array(clickCount).fill(click).flat());
    },
    // The driver sends only the difference from a source's last turn, so each turn has a source of its own.
    wheel: (deltaX, deltaY) =>
      perform({ type: 'wheel', id: `wheel-${turns++}` }, [{ type: 'scroll', ...at, deltaX, deltaY }]),
  };

  const keyboard = {
    down: (name) => keys(down(name)),
    up: (name) => keys(up(name)),
    press(chord) {
      const names = chord.split(/(?<=.)\+/);
      return keys(...names.map(down), ...names.toReversed().map(up));
    },
    type: (text) => keys(...[...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })))),
  };

  return {
    mouse,
    keyboard,
    evaluate,
    async goto(url) {
      await session.get(url);
      // The driver may answer before the page's modules have run.
      await session.wait(() => session.executeScript('return document.readyState === "complete"'), 20_000, url, 10);
    },
    goBack: () => session.navigate().back(),
    reload: () => session.navigate().refresh(),
    async screenshot({ path } = {}) {
      const picture = Buffer.from(await session.takeScreenshot(), 'base64');
      if (path) writeFileSync(path, picture);
      return picture;
    },
    async setViewportSize({ width, height }) {
      const [x, y] = await evaluate(() => [innerWidth, innerHeight]);
      if (x === width && y === height) return;
      const outer = await session.manage().window().getRect();
      await session
        .manage()
        .window()
        .setRect({ width: outer.width + width - x, height: outer.height + height - y });
    },
  };
}
