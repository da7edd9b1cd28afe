import { add } from '../decimal.js';
import type { WidgetEvent } from '../input/widget-event.js';
import { NUDGE } from './axis.js';
import type { Line, ThumbModel } from './thumb-model.js';
import type { Track } from './track.js';

/** With more steps than this, a screen reader's swipe moves a share of the track and not one step. */
const MOST_SWIPES = 200;

function byShare({ axis }: Line, value: number, share: number): number {
  return axis.atLeastOneStep(value, axis.valueAt(axis.fractionOf(value) + share), Math.sign(share));
}

function byAmount({ axis }: Line, value: number, amount: number): number {
  return axis.atLeastOneStep(value, axis.snap(add(value, amount)), Math.sign(amount));
}

function byPage({ axis, options }: Line, value: number, direction: number): number {
  return axis.atLeastOneStep(value, axis.pageFrom(value, direction, options.pageStep), direction);
}

/** 1 if an arrow points towards `max`, else -1. One across the track counts up and right as more. */
function arrowDirection(key: string, { from, to }: Track): number {
  const rightward = to.x < from.x ? -1 : 1;
  const upward = to.y > from.y ? -1 : 1;
  return { ArrowRight: rightward, ArrowLeft: -rightward, ArrowUp: upward, ArrowDown: -upward }[key] ?? 0;
}

export function isSliderKey(event: WidgetEvent): boolean {
  return (
    /^(Arrow(Up|Down|Left|Right)|Page(Up|Down)|Home|End)$/.test(event.key) && !event.ctrl && !event.alt && !event.meta
  );
}

/** Where a key sends the active thumb. On an unanswered slider the first step places it in the middle. */
export function keyTarget(model: ThumbModel, { key, shift }: WidgetEvent, track: Track): number {
  const line = model.lineOf(model.activeThumb);
  const { axis, options } = line;
  const value = model.values[model.activeThumb];
  if (key === 'Home') return axis.first;
  if (key === 'End') return axis.last;
  if (value === undefined) return axis.midpoint;
  const arrow = arrowDirection(key, track);
  if (arrow && !shift)
    return options.keyStep ? byAmount(line, value, arrow * options.keyStep) : axis.stepFrom(value, arrow);
  return byPage(line, value, arrow || (key === 'PageUp' ? 1 : -1));
}

/** Where the active thumb goes when assistive technology sets its native input to `asked`. */
export function assistiveTarget(model: ThumbModel, asked: number): number {
  const line = model.lineOf(model.activeThumb);
  const { axis, options } = line;
  const value = model.values[model.activeThumb];
  if (value === undefined || asked === value) return asked;
  const direction = Math.sign(asked - value);
  const isSwipe = !axis.stops && asked === axis.stepFrom(value, direction);
  if (isSwipe && options.keyStep) return byAmount(line, value, direction * options.keyStep);
  if (isSwipe && axis.max - axis.min > axis.step * MOST_SWIPES) return byShare(line, value, direction * NUDGE);
  return axis.atLeastOneStep(value, axis.snap(asked), direction);
}
