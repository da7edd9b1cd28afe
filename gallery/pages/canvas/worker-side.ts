import { materialPainter, SliderWidget, type WidgetEventInit } from 'detent/canvas';

type Message = { offscreen: OffscreenCanvas; pixelRatio: number } | { event: WidgetEventInit } | { focused: boolean };

const [WIDTH, HEIGHT] = [260, 94];

const gain = new SliderWidget({
  label: 'Gain',
  showValue: 'text',
  painter: materialPainter,
  bounds: { x: 0, y: 0, width: WIDTH, height: HEIGHT },
  padding: 14,
  onInput: (value) => postMessage({ type: 'input', value }),
  onChange: (value) => postMessage({ type: 'change', value }),
});

function start(canvas: OffscreenCanvas, pixelRatio: number): void {
  Object.assign(canvas, { width: WIDTH * pixelRatio, height: HEIGHT * pixelRatio });
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.scale(pixelRatio, pixelRatio);
  gain.mount(() => {
    context.clearRect(0, 0, WIDTH, HEIGHT);
    gain.draw(context);
  });
  // Like any change, this asks for a drawing.
  gain.environment = { colorScheme: 'dark', pixelRatio };
}

addEventListener('message', ({ data }: MessageEvent<Message>) => {
  if ('offscreen' in data) start(data.offscreen, data.pixelRatio);
  else if ('event' in data) gain.handleEvent(data.event);
  else gain.focused = data.focused;
});
