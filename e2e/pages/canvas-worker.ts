import { SliderWidget } from 'detent/canvas';

const bounds = { x: 0, y: 0, width: 228, height: 40 };
const context = new OffscreenCanvas(bounds.width, bounds.height).getContext('2d');
const widget = new SliderWidget({
  value: 20,
  bounds,
  colors: { activeTrack: '#ff0000', inactiveTrack: '#0000ff', thumb: '#00ff00' },
  onChange(value) {
    context.clearRect(0, 0, bounds.width, bounds.height);
    widget.draw(context);
    const pixels = [100, 164, 200].map((x) => [...context.getImageData(x, 20, 1, 1).data]);
    postMessage({ value, pixels });
  },
});

addEventListener('message', ({ data }) => widget.handleEvent(data));
postMessage('ready');
