import type { EntryElement, EntryValue, GroupValues, SliderElement, SliderValue, ViewportElement } from 'detent';
import 'detent/bundle';
import 'detent/canvas';
import 'detent/core';
import 'detent/image';
import 'detent/looks';
import { exactly } from '../exactly.js';

const slider = document.createElement('dt-slider');
exactly<SliderElement>()(slider);
exactly<EntryElement | null>()(document.querySelector('dt-entry'));
exactly<NodeListOf<ViewportElement>>()(document.querySelectorAll('dt-viewport'));

slider.addEventListener('change', (event) => exactly<SliderValue>()(event.detail.value));
slider.addEventListener('keydown', (event) => exactly<KeyboardEvent>()(event));
document.createElement('dt-entry').addEventListener('input', (event) => exactly<EntryValue>()(event.detail.value));
document.createElement('dt-group').addEventListener('commit', (event) => exactly<GroupValues>()(event.detail.changes));
document.createElement('dt-viewport').addEventListener('scrolled', (event) => exactly<number>()(event.detail.top));

// An element with events of its own can still go wherever any element can.
document.body.append(slider satisfies HTMLElement);

// @ts-expect-error: no such policy
slider.commit = 'never';
// @ts-expect-error: read-only
slider.pending = true;
