import { EventEmitter, once } from 'node:events';
import { run } from './harness/shell.js';
import { drag, expect, expectState, expectValue, hold, outside, test } from './harness/test.js';

// React warns, and Strict Mode doubles effects, only in its development build.
const DEVELOPMENT = { NODE_ENV: 'development' };

for (const [version, folder] of [
  [18, 'react-18'],
  [19, 'react'],
]) {
  test(`React ${version}: the types follow the value`, async () => {
    await run(`tsc -p "${outside('apps', folder)}"`, '.');
  });

  test(`React ${version}: a server's page hydrates in place, and its form works`, async ({ page }) => {
    const app = outside('apps', folder);
    await run('vite build --base ./ && vite build --ssr server.tsx --outDir server', app, DEVELOPMENT);
    expect(await run('node server/server.js', app, DEVELOPMENT), 'what the server logged').toBe('');
    const [volume, price, gain] = ['#volume', '#price', '#gain'].map((id) => page.locator(id));

    const gate = new EventEmitter();
    const isOpen = once(gate, 'open');
    await page.route('**/*.js', (route) => isOpen.then(() => route.continue()));
    await page.goto(`${folder}/dist/index.html`, { waitUntil: 'commit' });
    await expect(volume).toHaveCSS('visibility', 'hidden');
    await expect(volume).toHaveAttribute('value', '30');
    await expect(price).toHaveAttribute('value', '20 80');
    await expect(gain).toHaveAttribute('value', '5');
    await expect(price).not.toHaveAttribute('disabled');
    const fromServer = await volume.elementHandle();
    const { y } = await page.locator('output').boundingBox();

    gate.emit('open');
    await expectState(page, { react: expect.stringMatching(`^${version}\\.`), ref: 'dt-slider' });
    expect(await fromServer.evaluate((element) => element.isConnected)).toBe(true);
    expect((await page.locator('output').boundingBox()).y).toBeCloseTo(y, 0);

    // The application takes no volume above 60.
    await drag(volume, 0.3, 0.5);
    await expectState(page, { volume: 50, commits: 1 });
    await hold(volume, 0.5, 0.9);
    await expectValue(volume, 90);
    await page.mouse.up();
    await expectState(page, { volume: 50, commits: 2 });
    await expectValue(volume, 50);
    await expect(volume.getByRole('slider')).toHaveAttribute('aria-valuetext', '50 dB');

    await drag(gain, 0.05, 0.4);
    await expectState(page, { mix: { gain: 5 } });
    await page.getByRole('button', { name: 'Apply' }).click();
    await expectState(page, { mix: { gain: 40 } });

    await page.locator('dt-viewport').evaluate((viewport) => viewport.scrollTo(0, 25));
    await expectState(page, { scrolled: true });

    const title = page.getByRole('textbox', { name: 'Title' });
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('Give a title')).toBeVisible();
    await expect(title).toBeFocused();
    await page.keyboard.type('Lamp');
    await drag(price, 0.8, 0.6);
    await page.getByRole('spinbutton', { name: 'Count' }).fill('1,200');
    await page.getByRole('button', { name: 'Send' }).click();
    await expectState(page, { sent: { title: 'Lamp', price: [20, 60], count: 1200 } });

    await page.getByRole('button', { name: 'Start again' }).click();
    await expectValue(price, [20, 80]);
    await expect(title).toHaveValue('');
    await expect(page.getByRole('spinbutton', { name: 'Count' })).toHaveValue('');
  });
}
