import { SliderWidget } from 'detent/canvas';

// The first message brings the canvas, and each later one an event. Each commit is answered with some pixels.

let context = null;
const widget = new SliderWidget({
  value: 20,
  marks: [90],
  bounds: { x: 0, y: 0, width: 228, height: 40 },
  colors: { activeTrack: '#f00', inactiveTrack: '#00f', thumb: '#0f0', mark: '#ff0' },
  onChange(value) {
    context.clearRect(0, 0, 228, 40);
    widget.draw(context);
    const pixels = [30, 60, 80, 90].map((at) => context.getImageData(14 + 2 * at, 20, 1, 1).data.join());
    postMessage({ value, pixels });
  },
});

addEventListener('message', ({ data }) => {
  if (context) widget.handleEvent(data);
  else context = data.getContext('2d');
});
