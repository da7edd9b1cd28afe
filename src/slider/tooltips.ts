import { centredStart } from '../core/slider/labels.js';
import type { SliderModel } from '../core/slider/model.js';
import { sampleTexts, valuesText, valueText } from '../core/slider/text.js';
import { type Cluster, centreOf, mergeTooltips, valuesOf } from '../core/slider/tooltips.js';
import { create, part, setText } from '../dom/build.js';
import { aimAt, pin } from './graduation.js';

const LEAST_GAP = 2;

export function newTooltipLayer(): HTMLElement {
  return create('div', { class: 'axis tooltips', 'aria-hidden': 'true' });
}

/**
 * Shows a tooltip for each thumb, and merges those that overlap.
 * @param length The track's length in pixels, or 0 before it has been laid out.
 */
export function drawTooltips(model: SliderModel, layer: HTMLElement, length: number): void {
  const vertical = model.options.orientation === 'vertical';
  if (vertical) makeRoom(model, layer);
  mergeTooltips(model.values.length, LEAST_GAP, (clusters) => {
    const tooltips = show(model, layer, clusters);
    if (!length || clusters.length < 2) return undefined;
    return tooltips.map((tooltip, index) => {
      const size = vertical ? tooltip.offsetHeight : tooltip.offsetWidth;
      const at = centreOf(model.fractions, clusters[index] as Cluster) * length;
      // At the ends a tooltip is pushed inwards, by up to this much.
      return { start: centredStart(at, size, length), length: size };
    });
  });
}

/** Beside a vertical track the room is for the longest text, or a drag would move the track. */
function makeRoom(model: SliderModel, layer: HTMLElement): void {
  layer.style.setProperty('--_characters', String(Math.max(...sampleTexts(model).map((text) => text.length))));
}

function show(model: SliderModel, layer: HTMLElement, clusters: readonly Cluster[]): HTMLElement[] {
  while (layer.children.length > clusters.length) layer.lastChild?.remove();
  return clusters.map((cluster, index) => {
    const holder = (layer.children[index] as HTMLElement) ?? layer.appendChild(create('div', {}, part('tooltip')));
    const tooltip = pin(model, centreOf(model.fractions, cluster), holder).firstChild as HTMLElement;
    const ends = valuesOf(model.values, cluster);
    const { orientation, inverted } = model.options;
    const lines = (): string[] => (inverted ? ends : [...ends].reverse()).map((value) => valueText(model, value));
    setText(tooltip, orientation === 'vertical' ? lines().join('\n') : valuesText(model, ends));
    return aimAt(tooltip, ends.length > 1 ? undefined : ends[0]);
  });
}
