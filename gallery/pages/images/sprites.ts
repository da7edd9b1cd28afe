import 'detent/slider';
import { Bitmap } from 'detent/image';
import { find, html } from '../../html.js';
import { show } from './screen.js';

export const markup: string = html`
  <canvas role="img" aria-label="A sheet, and one sprite"></canvas>
  <dt-slider label="Sprite" name="sprite" max="3" value="1" ticks
    show-value="text"></dt-slider>
  <dt-slider label="Rotation" name="rotation" min="-180" max="180"
    value="15" origin="center" show-value="text"></dt-slider>
`;

const sheet = new Bitmap(192, 192);
const colors = ['#e5484d', '#f59e0b', '#10a56d', '#3b74f0'];
const sprites = colors.map((color, index) => {
  const [column, row] = [index % 2, Math.floor(index / 2)];
  const sprite = sheet.view(column * 96, row * 96, 96, 96);
  return sprite.clear(color).paint((context) => {
    context.fillStyle = 'white';
    context.translate(48, 48);
    const corners = (index + 3) * 2;
    for (let corner = 0; corner < corners; corner++) {
      context.lineTo(0, corner % 2 ? -15 : -36);
      context.rotate((Math.PI * 2) / corners);
    }
    context.fill();
  });
});

export function start(stage: HTMLElement): void {
  const picture = new Bitmap(600, 280, 2);
  const choice = find(stage, 'dt-slider[name=sprite]');
  const rotation = find(stage, 'dt-slider[name=rotation]');

  function draw(): void {
    const sprite = sprites[choice.valueAsNumber] as Bitmap;
    sprite.rotation = rotation.valueAsNumber;
    picture.clear().blit(sheet, { x: 20, y: 44 });
    picture.blit(sprite, { x: 360, y: 44, scale: 2 });
    show(picture, find(stage, 'canvas'));
  }

  stage.addEventListener('input', draw);
  draw();
}
