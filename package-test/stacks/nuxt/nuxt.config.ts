export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  css: ['detent/preflight.css'],
  // A production build says nothing of a mismatch unless it is asked to.
  debug: { hydration: true },
};
