import './kit.js';

// Nothing is defined until a test asks for it.
globalThis.load = { entry: () => import('detent/entry'), slider: () => import('detent/slider') };
