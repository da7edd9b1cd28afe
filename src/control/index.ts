export { attachControl, type ControlInit } from './attach.js';
export type { Control, ControlSettings } from './control.js';
