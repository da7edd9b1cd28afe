import type { SliderModel } from '../core/slider/model.js';

const marked = new WeakSet<Element>();

/** Takes an element's `<option>` children as its marks, from the first that it has until after the last. */
export function readOptionMarks(host: Element, model: SliderModel): void {
  const options = host.firstElementChild ? [...host.querySelectorAll('option')] : [];
  if (options.length) marked.add(host);
  else if (!marked.delete(host)) return;
  model.setOption(
    'marks',
    options.map((option) => ({
      value: option.value,
      label: (option.getAttribute('label') ?? option.text) || undefined,
    })),
  );
}
