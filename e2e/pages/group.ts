import './kit.js';
import { computed, signal } from '@preact/signals-core';
import { mapBinding, withDefault } from 'detent/core';
import { writable } from 'svelte/store';

// Nothing is defined until a test asks for it.
const load = {
  group: () => import('detent/group'),
  slider: () => import('detent/slider'),
  entry: () => import('detent/entry'),
};

Object.assign(globalThis, { load, signal, computed, writable, mapBinding, withDefault });
