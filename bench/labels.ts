import 'detent/slider';
import type { SliderElement } from 'detent/slider';
import type { ScalingSubject } from './scaling-stage.js';

/** The steps for one slider with a label for each of its values. */
export function labelled(properties: (labels: string[]) => Partial<SliderElement>): ScalingSubject {
  return (stage, count) => {
    const slider = document.createElement('dt-slider');
    const labels = Array.from({ length: count }, (_, index) => `No. ${index}`);
    const showsLabels = (): boolean =>
      [...(slider.shadowRoot?.querySelectorAll('*') ?? [])].some(
        (each) => each.textContent === labels[0] && each.checkVisibility(),
      );
    return {
      Mount: {
        work() {
          slider.style.width = '1000px';
          stage.append(
            Object.assign(slider, { label: 'Level', showValue: 'text', max: count - 1 }, properties(labels)),
          );
        },
        isDone: showsLabels,
      },
      Set: { work: () => Object.assign(slider, { value: 7 }), isDone: () => slider.value === 7 },
      Resize: { work: () => slider.style.setProperty('width', '600px'), isDone: showsLabels },
    };
  };
}
