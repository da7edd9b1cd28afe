import { centredStart } from '../core/slider/labels.js';
import type { SliderModel } from '../core/slider/model.js';
import { valuesText, valueText } from '../core/slider/text.js';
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
  let clusters = model.values.map((value) => [value]);
  for (;;) {
    const tooltips = show(model, layer, clusters);
    if (!length || clusters.length < 2) return;
    const spans = tooltips.map((tooltip, index) => {
      const size = vertical ? tooltip.offsetHeight : tooltip.offsetWidth;
      // At the ends a tooltip is pushed inwards, by up to this much.
      const start = centredStart(centreOf(model, clusters[index] as number[]) * length, size, length);
      return { start, end: start + size };
    });
    const merged: number[][] = [];
    for (const [index, cluster] of clusters.entries()) {
      const overlaps = (spans[index]?.start ?? 0) < (spans[index - 1]?.end ?? -Infinity) + LEAST_GAP;
      merged.push(overlaps ? [...(merged.pop() ?? []), ...cluster] : cluster);
    }
    if (merged.length === clusters.length) return;
    clusters = merged;
  }
}

/** Beside a vertical track the room is for the longest text, or a drag would move the track. */
function makeRoom(model: SliderModel, layer: HTMLElement): void {
  const { axis, options } = model;
  const values = [axis.first, axis.stepFrom(axis.first, 1), axis.stepFrom(axis.last, -1), axis.last];
  const texts = [...values.map((value) => valueText(model, value)), ...options.tickLabels];
  layer.style.setProperty('--_characters', String(Math.max(...texts.map((text) => text.length))));
}

function centreOf({ axis }: SliderModel, cluster: readonly number[]): number {
  return (axis.fractionOf(cluster[0] as number) + axis.fractionOf(cluster.at(-1) as number)) / 2;
}

function show(model: SliderModel, layer: HTMLElement, clusters: readonly number[][]): HTMLElement[] {
  while (layer.children.length > clusters.length) layer.lastChild?.remove();
  return clusters.map((cluster, index) => {
    const holder = (layer.children[index] as HTMLElement) ?? layer.appendChild(create('div', {}, part('tooltip')));
    const tooltip = pin(model, centreOf(model, cluster), holder).firstChild as HTMLElement;
    const ends = [...new Set([cluster[0], cluster.at(-1)] as number[])];
    const { orientation, inverted } = model.options;
    const lines = (): string[] => (inverted ? ends : [...ends].reverse()).map((value) => valueText(model, value));
    setText(tooltip, orientation === 'vertical' ? lines().join('\n') : valuesText(model, ends));
    return aimAt(tooltip, ends.length > 1 ? undefined : ends[0]);
  });
}
