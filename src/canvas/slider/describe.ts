import { spokenValue, thumbName } from '../../core/slider/text.js';
import { reachOf } from '../../core/slider/thumbs.js';
import { pointAt } from '../../core/slider/track.js';
import type { Bounds } from '../bounds.js';
import type { Accessibility, AccessibleControl } from '../widget.js';
import type { SliderView } from './view.js';

const THUMB_TARGET = 24;

/** One thumb stands for the whole slider, as in a native input. Each of several is where it is drawn. */
function placeOf({ model, layout }: SliderView, value: number): Bounds {
  if (model.values.length < 2) return model.options.bounds;
  const { x, y } = pointAt(layout.track, model.axis.fractionOf(value));
  return { x: x - THUMB_TARGET / 2, y: y - THUMB_TARGET / 2, width: THUMB_TARGET, height: THUMB_TARGET };
}

/** A slider for each thumb, and then the confirm buttons. */
export function describeSlider(view: SliderView): Accessibility {
  const { model } = view;
  const { axis, options, values, disabled } = model;
  // An unanswered slider keeps one unseen thumb, for the keyboard and screen readers.
  const thumbs = (values.length ? values : [axis.midpoint]).map((value, index): AccessibleControl => {
    const [min, max] = reachOf(model, options.collision, { values, index });
    return {
      role: 'slider',
      name: thumbName(model, options.label, index),
      description: options.hint,
      bounds: placeOf(view, value),
      value,
      valueText: spokenValue(model, index),
      min,
      max,
      step: (!axis.stops && axis.step) || 'any',
      orientation: options.orientation,
      readonly: options.readonly,
      busy: model.saving,
      disabled,
    };
  });
  const buttons = view.buttons.list(view.layout).map(
    ({ label, bounds }): AccessibleControl => ({
      role: 'button',
      name: label,
      description: options.label,
      bounds,
      disabled,
    }),
  );
  return {
    controls: [...thumbs, ...buttons],
    group: values.length > 1 ? options.label : undefined,
    // A host's own live region must be there before its text.
    alert: options.save ? '' : undefined,
    ...((model.confirms || model.failed || options.save) && view.news.tell(model)),
  };
}
