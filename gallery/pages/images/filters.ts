import 'detent/slider';
import { drawScene } from '../../darkroom/scene.js';
import { find, html } from '../../html.js';
import { show } from './screen.js';

export const markup: string = html`
  <canvas role="img" aria-label="A mountain lake"></canvas>
  <dt-slider label="Negative" name="negative" max="1" step="0.01"
    value="0" show-value="text"></dt-slider>
  <dt-slider label="Blur of the left half" name="blur" max="20"
    value="6" show-value="text"></dt-slider>
`;

export function start(stage: HTMLElement): void {
  const photo = drawScene(720);
  const negative = find(stage, 'dt-slider[name=negative]');
  const blur = find(stage, 'dt-slider[name=blur]');

  function draw(): void {
    const lift = negative.valueAsNumber;
    const gain = 1 - 2 * lift;
    const picture = photo.clone();
    picture.blur(blur.valueAsNumber, { width: photo.width / 2 });
    picture.filter({
      multiply: [gain, gain, gain, 1],
      add: [lift, lift, lift, 0],
    });
    show(picture, find(stage, 'canvas'));
    picture.dispose();
  }

  stage.addEventListener('input', draw);
  draw();
}
