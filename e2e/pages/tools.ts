import './kit.js';
import 'detent/preflight.css';

// Frameworks report misuse here, and that must fail a test.
console.error = (...message) => errors.push(message.join(' '));

const TOOLS = {
  detent: () => import('detent'),
  Alpine: async () => (await import('alpinejs')).default,
  jQuery: async () => (await import('jquery')).default,
  htmx: async () => (await import('htmx.org')).default,
  Turbo: () => import('@hotwired/turbo'),
  Idiomorph: async () => (await import('idiomorph')).Idiomorph,
  Vue: () => import('vue/dist/vue.esm-browser.js'),
  React: () => import('react'),
  client: () => import('react-dom/client'),
  server: () => import('react-dom/server'),
  wrappers: () => import('detent/react'),
};

Object.assign(globalThis, {
  /** Loads libraries as globals. Nothing is defined until a test asks for `detent`. */
  async load(...names) {
    for (const name of names) globalThis[name] = await TOOLS[name]();
  },
  /** What an input shows, whatever its `value` says. */
  shownIn: (selector) => Reflect.get(HTMLInputElement.prototype, 'value', $(selector)),
  sent: () => new URLSearchParams(new FormData($('form'))).toString(),
});
