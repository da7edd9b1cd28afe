import 'detent/slider';
import { Bitmap, type Blend } from 'detent/image';
import { find, html } from '../../html.js';
import { show } from './screen.js';

export const markup: string = html`
  <canvas role="img" aria-label="Normal, add and subtract"></canvas>
  <dt-slider label="Alpha" max="1" step="0.01" value="0.8"
    show-value="text"></dt-slider>
`;

const disc = new Bitmap(160, 160).paint((context) => {
  context.arc(80, 80, 79, 0, Math.PI * 2);
  context.fill();
});

function panel(target: Bitmap, blend: Blend, alpha: number): void {
  const draw = (color: string, x: number, y: number): Bitmap =>
    target.blit(disc.recolor(color), { x, y, blend, alpha });
  target.clear(blend === 'subtract' ? '#eee' : '#181820');
  draw('#f00', 70, 25);
  draw('#0f0', 22, 110);
  draw('#00f', 118, 110);
}

export function start(stage: HTMLElement): void {
  const picture = new Bitmap(900, 300, 2);
  const slider = find(stage, 'dt-slider');
  slider.subscribe(() => {
    const alpha = slider.valueAsNumber;
    panel(picture.view(0, 0, 300), 'normal', alpha);
    panel(picture.view(300, 0, 300), 'add', alpha);
    panel(picture.view(600, 0, 300), 'subtract', alpha);
    show(picture, find(stage, 'canvas'));
  });
}
