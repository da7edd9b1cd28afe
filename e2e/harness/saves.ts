/** Gives the page `saveTo(label)`, which makes a `save` whose calls wait in `saves` until they are answered. */
export function stageSaves(driver) {
  return driver.evaluate(() => {
    Object.assign(globalThis, {
      saves: [],
      /** Every call so far, as its label, its value and its context. */
      sent: [],
      saveTo: (label) => (value, context) => {
        sent.push({ label, value, context });
        return new Promise((resolve, reject) => saves.push({ resolve, reject }));
      },
      async answer(succeeds = true, index = 0) {
        const [{ resolve, reject }] = saves.splice(index, 1);
        if (succeeds) resolve();
        else reject(new Error('Refused'));
        await drawn();
      },
      async answerAll() {
        while (saves.length) await answer();
      },
    });
  });
}

/** Gives an element such a `save`. */
export async function holdSaves(driver, selector) {
  await stageSaves(driver);
  await driver.evaluate((selector) => void Object.assign($(selector), { save: saveTo() }), selector);
}

export function answer(driver, succeeds = true) {
  return driver.evaluate((succeeds) => answer(succeeds), succeeds);
}

/** Answers all calls, and gives the values of those since it was last asked, each after its label if it has one. */
export function settle(driver) {
  return driver.evaluate(async () => {
    await answerAll();
    return sent.splice(0).map(({ label, value }) => (label ? [label, value] : value));
  });
}
