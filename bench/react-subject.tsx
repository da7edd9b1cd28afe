import { type ComponentType, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { START, type Subject } from './subject.js';
import './headless.css';

export interface SliderProps {
  value: number;
  onChange(value: number): void;
}

interface RowProps {
  Slider: ComponentType<SliderProps>;
  index: number;
  setters: ((value: number) => void)[];
}

/** Each row has its own state, so a drag renders that row alone. */
function Row({ Slider, index, setters }: RowProps): ReactNode {
  const [value, setValue] = useState(START);
  setters[index] = setValue;
  return (
    <div>
      <Slider value={value} onChange={setValue} />
    </div>
  );
}

/** A subject for a controlled React slider. */
export function reactSlider(Slider: ComponentType<SliderProps>): Subject {
  return (stage, count) => {
    const setters: RowProps['setters'] = [];
    const indices = Array.from({ length: count }, (_, index) => index);
    const rows = indices.map((index) => <Row key={index} Slider={Slider} index={index} setters={setters} />);
    flushSync(() => createRoot(stage).render(rows));
    return (valueAt) =>
      flushSync(() => {
        for (const [index, set] of setters.entries()) set(valueAt(index));
      });
  };
}
