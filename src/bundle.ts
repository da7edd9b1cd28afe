// The build replaces this module with one file that holds all it imports, for pages with no bundler.
import './looks/compact.js';
import './looks/cupertino.js';
import './looks/fluent.js';
import './looks/material.js';
import './looks/prominent.js';

export { mapBinding, withDefault } from './core/index.js';
export * from './index.js';
