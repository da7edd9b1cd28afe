import { install } from '@sinonjs/fake-timers';

// The globals that tests use inside `driver.evaluate`.

const log = [];
const warnings = [];
const errors = [];

for (const type of ['input', 'change', 'editstart', 'editend', 'discard', 'saveerror', 'commit']) {
  document.addEventListener(type, (event) => log.push({ type, id: event.target.id, detail: event.detail }));
}
console.warn = (message) => warnings.push(message);
addEventListener('error', (event) => errors.push(event.message));
addEventListener('securitypolicyviolation', (event) => errors.push(`Violation of ${event.violatedDirective}`));
addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));

/** All matches of a selector. `>>` enters the shadow root of the first match so far. */
function $$(selector) {
  const steps = selector.split('>>');
  const last = steps.pop();
  return [...steps.reduce((root, step) => root.querySelector(step).shadowRoot, document).querySelectorAll(last)];
}

async function drawn() {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}

Object.assign(globalThis, {
  log,
  warnings,
  errors,
  drawn,
  $$,
  $: (selector) => $$(selector)[0],
  mount(markup) {
    document.body.innerHTML = markup;
    return drawn();
  },
  takeEvents: (types) =>
    log
      .splice(0)
      .filter(({ type }) => types.includes(type))
      .map(({ type, detail }) => `${type} ${JSON.stringify(detail?.changes ?? detail?.value)}`),
  stopClock() {
    globalThis.clock = install({
      shouldClearNativeTimers: true,
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
    });
  },
});
