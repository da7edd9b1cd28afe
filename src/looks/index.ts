export { defineLook } from '../slider/index.js';
