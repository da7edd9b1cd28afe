// What tests use in the page, as the global `stage`.

const errors: string[] = [];
const timers = new Set<unknown>();
const saves: { resolve(value?: unknown): void; reject(error: Error): void }[] = [];
let releasedKeys = 0;
let markers = 0;

addEventListener('error', (event) => errors.push(event.message));
addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
console.warn = (message) => errors.push(message);
addEventListener('keyup', (event) => /^(Shift|Control|Alt)$/.test(event.key) || releasedKeys++, true);

// Short timers are counted, since the page is not at rest while one could still speak.
const { setTimeout: setTimer, clearTimeout: clearTimer } = window;
Object.assign(window, {
  setTimeout(run: () => void, delay = 0): number {
    const timer: number = setTimer(() => {
      timers.delete(timer);
      run();
    }, delay);
    if (delay <= 1000) timers.add(timer);
    return timer;
  },
  clearTimeout(timer?: number): void {
    timers.delete(timer);
    clearTimer(timer);
  },
});

function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function nextFrame(): Promise<unknown> {
  return new Promise(requestAnimationFrame);
}

/** The first element that matches, or its widget if it is a `<canvas-slider>`. */
export function control(selector = '#stage > *'): object {
  const element = document.querySelector(selector) as Element & { widget?: object };
  return element.widget ?? element;
}

/** Takes the focus out of what is shown. Orca would go looking for it if it were removed. */
export function leave(): void {
  byId('start').focus();
  getSelection()?.removeAllRanges();
}

/** An element with `data-save` gets a `save` that stays open until `answer` is called. */
export function show(markup: string): void {
  byId('stage').innerHTML = markup;
  saves.length = releasedKeys = 0;
  for (const element of document.querySelectorAll<Element & { widget?: object }>('[data-save]')) {
    const save = (): Promise<unknown> => new Promise((resolve, reject) => saves.push({ resolve, reject }));
    Object.assign(element.widget ?? element, { save });
  }
}

export function answer(outcome: 'saved' | 'failed'): void {
  const save = saves.shift();
  if (!save) throw new Error('Nothing is being saved.');
  if (outcome === 'saved') save.resolve();
  else save.reject(new Error('The server is down.'));
}

/** Never settles if Orca has kept the key for itself, as it does with arrows in browse mode. */
export async function keyReleased(): Promise<void> {
  while (!releasedKeys) await nextFrame();
  releasedKeys--;
}

/** Waits for the page to come to rest, and then renames the marker. Gives its new number. */
export async function mark(): Promise<number> {
  do {
    await nextFrame();
    await nextFrame();
  } while (timers.size);
  if (errors.length) throw new Error(errors.splice(0).join('\n'));
  byId('marker').ariaLabel = `marker ${++markers}`;
  return markers;
}
