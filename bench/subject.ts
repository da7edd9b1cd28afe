/** Gives every control a new value. */
export type SetAll = (valueAt: (index: number) => number) => void;

/** Puts `count` controls into `stage`, each in a row of its own, and perhaps returns a way to set them. */
export type Subject = (stage: HTMLElement, count: number) => SetAll | undefined;

/** Every slider runs from 0 to 100 in steps of 1, and starts here, so that its thumb is in the middle of its row. */
export const START = 50;

export function addRows<T>(stage: HTMLElement, count: number, fill: (row: HTMLElement, index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => fill(stage.appendChild(document.createElement('div')), index));
}

/** A subject for a slider that is an element with a `value` property. */
export function elementSlider(tag: string, attributes: Readonly<Record<string, string>> = {}): Subject {
  const all = Object.entries({ ...attributes, 'aria-label': 'Level', min: '0', max: '100', value: String(START) });
  return (stage, count) => {
    const sliders = addRows(stage, count, (row) => {
      const slider = document.createElement(tag);
      for (const [name, value] of all) slider.setAttribute(name, value);
      return row.appendChild(slider);
    });
    return (valueAt) => {
      for (const [index, slider] of sliders.entries()) Reflect.set(slider, 'value', valueAt(index));
    };
  };
}

/** A subject for a scroll area of 50 rows. `enhance` gets it once it is in the page. */
export function scrollArea(tag: string, enhance?: (area: HTMLElement) => unknown): Subject {
  return (stage, count) => {
    addRows(stage, count, (row) => {
      const area = document.createElement(tag);
      addRows(area, 50, (line) => line.append('One of fifty rows'));
      row.append(area);
      enhance?.(area);
    });
    return undefined;
  };
}
