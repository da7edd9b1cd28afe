import { clamp } from '../../core/decimal.js';
import { arrangeLabels } from '../../core/slider/labels.js';
import type { SliderModel } from '../../core/slider/model.js';
import { labelledPlaces, sampleTexts, valuesText } from '../../core/slider/text.js';
import { type Tick, ticksFor } from '../../core/slider/ticks.js';
import { centreOf, mergeTooltips, valuesOf } from '../../core/slider/tooltips.js';
import { type Point, pointAt, type Track } from '../../core/slider/track.js';
import { word } from '../../core/words.js';
import { type Bounds, contains, type Size } from '../bounds.js';
import { type Caption, DEFAULT_METRICS, type PainterMetrics, type PlacedMark } from '../painter.js';
import type { Environment } from '../widget.js';
import type { ModelOptions } from './options.js';
import {
  BUTTON_MARGIN,
  horizontalRegions,
  naturalSize,
  type Regions,
  verticalRegions,
  type Wishes,
} from './regions.js';
import { captionIn, estimateWidth, keepWithin } from './text.js';
import { trackIn } from './track.js';

export type Model = SliderModel<ModelOptions>;

/** The room that a widget is offered. A maximum that is left out is unbounded. */
export interface Constraints {
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
}

interface MarkLabel {
  readonly value: number;
  readonly text: string;
  readonly bounds: Bounds;
}

const UNBOUNDED_LENGTH = 200;
const LEAST_THICKNESS = 8;
/** So much around the track takes a press, even where a text or a row of buttons is that near. */
const LEAST_TARGET = 44;
const BUTTON_PADDING = 10;
const TOOLTIP_PADDING = 6;
const TOOLTIP_HEIGHT = 20;
const MARK_LABEL_HEIGHT = 12;
const LABEL_GAP = 5;
/** The share of its estimated size that a label can do with. The estimate is generous. */
const MOST_SQUEEZE = 0.85;
/** Text at the edge starts where the default painter's thumb does. */
const TEXT_INDENT = 5;

function metricsOf({ options }: Model): PainterMetrics {
  const { thumbRadius, drawnRadius, inset, thickness } = options.painter.metrics ?? {};
  return {
    thumbRadius: thumbRadius ?? DEFAULT_METRICS.thumbRadius,
    drawnRadius,
    inset: inset ?? DEFAULT_METRICS.inset,
    thickness: thickness ?? DEFAULT_METRICS.thickness,
  };
}

/** The width of Apply and of Discard, each with its margins. */
export function buttonWidth(model: Model): number {
  const text = Math.max(estimateWidth('action', word(model, 'apply')), estimateWidth('action', word(model, 'discard')));
  return text + 2 * (BUTTON_PADDING + BUTTON_MARGIN);
}

/** It is judged over the whole range, so that the track does not shift as the value changes. */
function widestValue(model: Model, count: number): number {
  const widest = Math.max(...sampleTexts(model).map((text) => estimateWidth('value', text)));
  return count * widest + (count - 1) * estimateWidth('value', ' — ');
}

function wishesOf(model: Model): Wishes {
  const { label, hint, showValue, actions } = model.options;
  const count = Math.max(1, model.values.length);
  return {
    label: estimateWidth('label', label),
    hint: estimateWidth('hint', hint),
    value: showValue === 'text' ? widestValue(model, count) + TEXT_INDENT : 0,
    tooltips: showValue === 'tooltip' ? widestValue(model, 1) + 2 * TOOLTIP_PADDING : 0,
    markLabels: Math.max(0, ...labelledPlaces(model).map((place) => estimateWidth('mark', place.label ?? ''))),
    actions: model.confirms && actions === 'inline' ? 2 * buttonWidth(model) : 0,
  };
}

/** The size that a slider takes: all the length that is offered, and the thickness that its pieces need. */
export function measure(model: Model, constraints: Constraints): Size {
  const { minWidth = 0, maxWidth = Infinity, minHeight = 0, maxHeight = Infinity } = constraints;
  const { orientation, padding } = model.options;
  const vertical = orientation === 'vertical';
  const offered = vertical ? maxHeight : maxWidth;
  const length = Number.isFinite(offered) ? offered : UNBOUNDED_LENGTH;
  const { width, height } = naturalSize(vertical, length, metricsOf(model), wishesOf(model));
  return {
    width: clamp(vertical ? width + padding.left + padding.right : width, minWidth, maxWidth),
    height: clamp(vertical ? height : height + padding.top + padding.bottom, minHeight, maxHeight),
  };
}

/** Where everything goes that does not move with the value. It is worked out once, and not for each frame. */
export class Layout {
  /** The bounds, less the padding. */
  readonly box: Bounds;
  readonly regions: Regions;
  readonly track: Track;
  readonly thickness: number;
  readonly marks: readonly PlacedMark[];
  readonly ticks: readonly Tick[];
  readonly thumbCount: number;
  readonly vertical: boolean;
  readonly rtl: boolean;
  /** Whether there is only a track with its thumbs, and room for those. */
  readonly isPlain: boolean;
  readonly #model: Model;
  readonly #family: string;
  readonly #fixedCaptions: readonly Caption[];
  readonly #markLabels: readonly MarkLabel[];

  constructor(model: Model, environment: Environment) {
    const { axis, options } = model;
    const { bounds, padding } = options;
    const metrics = metricsOf(model);
    this.#model = model;
    this.#family = environment.fontFamily;
    this.thumbCount = model.values.length;
    this.vertical = options.orientation === 'vertical';
    this.rtl = !this.vertical && environment.direction === 'rtl';
    this.box = {
      x: bounds.x + padding.left,
      y: bounds.y + padding.top,
      width: Math.max(0, bounds.width - padding.left - padding.right),
      height: Math.max(0, bounds.height - padding.top - padding.bottom),
    };
    this.regions = (this.vertical ? verticalRegions : horizontalRegions)(this.box, metrics, wishesOf(model), this.rtl);
    const { control } = this.regions;
    this.thickness = this.vertical ? control.width : control.height;
    this.track = trackIn(control, metrics, this.vertical, options.inverted !== this.rtl);

    const { from, to } = this.track;
    const places = labelledPlaces(model).map((place) => ({ ...place, fraction: axis.fractionOf(place.value) }));
    this.marks = places.flatMap(({ isMark, ...mark }) => (isMark ? [mark] : []));
    this.ticks = options.ticks === 'never' ? [] : ticksFor(axis, Math.hypot(to.x - from.x, to.y - from.y));
    this.#markLabels = this.#arrange(places);
    this.#fixedCaptions = [
      ...this.#caption('label', options.label),
      ...this.#caption('hint', options.hint),
      ...this.#markLabels.map(({ text, bounds }) =>
        captionIn(bounds, this.vertical ? 'left' : 'center', 'mark', text, this.#family),
      ),
    ];
    const extras = this.#fixedCaptions.length + this.marks.length + this.ticks.length;
    const hasRoom =
      this.thickness >= LEAST_THICKNESS && (this.vertical ? control.height : control.width) >= 4 * metrics.inset;
    this.isPlain = hasRoom && !extras && options.showValue === 'none';
  }

  /** Whether a press within the bounds is meant for the track, and not for a text or the row of the buttons. */
  isOnTrack(point: Point): boolean {
    const { control, label, value, hint, actions } = this.regions;
    const { x, y, width, height } = control;
    const spare = Math.max(0, LEAST_TARGET - this.thickness);
    const target = this.vertical
      ? { x: x - spare / 2, y, width: width + spare, height }
      : { x, y: y - spare / 2, width, height: height + spare };
    return contains(target, point) || ![label, value, hint, actions].some((row) => row && contains(row, point));
  }

  /** The value of the mark whose label is at a point. */
  labelledValueAt(point: Point): number | undefined {
    return this.#markLabels.find(({ bounds }) => contains(bounds, point))?.value;
  }

  /** All the text, with the value as it is now. */
  captions(fractions: readonly number[]): readonly Caption[] {
    const { value, tooltips } = this.regions;
    const model = this.#model;
    if (value) return [...this.#fixedCaptions, ...this.#caption('value', valuesText(model, model.values))];
    return tooltips ? [...this.#fixedCaptions, ...this.#tooltips(tooltips, fractions)] : this.#fixedCaptions;
  }

  #caption(kind: 'label' | 'hint' | 'value', text: string): Caption[] {
    const row = this.regions[kind];
    if (!row) return [];
    if (this.vertical) return [captionIn(row, 'center', kind, text, this.#family)];
    const isLeft = (kind === 'value') === this.rtl;
    const indented = { ...row, x: row.x + (isLeft ? TEXT_INDENT : 0), width: Math.max(0, row.width - TEXT_INDENT) };
    return [captionIn(indented, isLeft ? 'left' : 'right', kind, text, this.#family)];
  }

  /** A box beside a place on the track, moved inwards as far as it takes to stay in its region. */
  #pin(region: Bounds, fraction: number, size: Size): Bounds {
    const { x, y } = pointAt(this.track, fraction);
    const { height } = size;
    const width = Math.min(size.width, region.width);
    return this.vertical
      ? { ...region, y: keepWithin(y, height, region.y, region.y + region.height) - height / 2, height }
      : { ...region, x: keepWithin(x, width, region.x, region.x + region.width) - width / 2, width };
  }

  /** Text on a canvas does not wrap, so labels that would overlap are thinned. */
  #arrange(places: readonly PlacedMark[]): MarkLabel[] {
    const region = this.regions.markLabels;
    if (!region) return [];
    const [axis, side] = this.vertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const labels = places.flatMap(({ label: text, value, fraction }) => {
      if (!text) return [];
      const most = this.vertical ? MARK_LABEL_HEIGHT : estimateWidth('mark', text);
      const least = this.vertical ? most : most * MOST_SQUEEZE;
      return { text, value, at: pointAt(this.track, fraction)[axis] - region[axis], most, least };
    });
    const spots = arrangeLabels(labels, region[side], this.vertical ? 1 : LABEL_GAP);
    return labels.flatMap((label) => {
      const spot = spots.get(label);
      return spot ? { ...label, bounds: { ...region, [axis]: region[axis] + spot.start, [side]: spot.length } } : [];
    });
  }

  #tooltips(region: Bounds, fractions: readonly number[]): Caption[] {
    const model = this.#model;
    let captions: Caption[] = [];
    mergeTooltips(model.values.length, 0, (clusters) => {
      captions = clusters.map((cluster) => {
        const text = valuesText(model, valuesOf(model.values, cluster));
        const size = { width: estimateWidth('tooltip', text) + 2 * TOOLTIP_PADDING, height: TOOLTIP_HEIGHT };
        const box = this.#pin(region, centreOf(fractions, cluster), size);
        return captionIn(box, 'center', 'tooltip', text, this.#family);
      });
      return captions.map(({ x, y, width }) =>
        this.vertical
          ? { start: y - TOOLTIP_HEIGHT / 2, length: TOOLTIP_HEIGHT }
          : { start: x - width / 2, length: width },
      );
    });
    return captions;
  }
}
