export * from './group/index.js';
export * from './slider/index.js';
