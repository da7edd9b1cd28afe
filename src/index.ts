export { setWords, type Words } from './core/words.js';
export * from './dial/index.js';
export * from './entry/index.js';
export * from './group/index.js';
export * from './pad/index.js';
export * from './slider/index.js';
export * from './viewport/index.js';
