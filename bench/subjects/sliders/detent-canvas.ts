import { SliderWidget, Surface } from 'detent/canvas';
import { START, type Subject } from '../../subject.js';

/** The cells of the `crowd` layout. */
const [COLUMNS, WIDTH, HEIGHT] = [25, 51, 20];

const subject: Subject = (stage, count) => {
  const canvas = stage.appendChild(document.createElement('canvas'));
  canvas.style.width = `${COLUMNS * WIDTH}px`;
  canvas.style.height = `${Math.ceil(count / COLUMNS) * HEIGHT}px`;
  const surface = new Surface(canvas);
  const sliders = Array.from({ length: count }, (_, index) =>
    surface.add(new SliderWidget({ label: 'Level', value: START }), {
      x: (index % COLUMNS) * WIDTH,
      y: Math.floor(index / COLUMNS) * HEIGHT,
      width: WIDTH,
      height: HEIGHT,
    }),
  );
  return (valueAt) => {
    for (const [index, slider] of sliders.entries()) slider.value = valueAt(index);
  };
};

export default subject;
