import { Bitmap } from 'detent/image';

type Context = OffscreenCanvasRenderingContext2D;
type Random = () => number;
type Stops = readonly (readonly [offset: number, color: string])[];

// The scene is designed at this size, and scaled to the picture's.
const WIDTH = 1200;
const HEIGHT = 800;
const SHORE = 500;
const SUN = { x: 735, y: 352 };

const SKY: Stops = [
  [0, '#16265a'],
  [0.28, '#47498f'],
  [0.5, '#b0699b'],
  [0.66, '#f3927f'],
  [0.8, '#ffc27d'],
];

/** From far to near: the height at the valley's middle and at its sides, and the colours of ridge and foot. */
const RANGES = [
  { middle: 112, sides: 250, rough: 78, ridge: '#74599f', foot: '#f7a98c' },
  { middle: 70, sides: 205, rough: 62, ridge: '#5c4b8f', foot: '#dc8b92' },
  { middle: 26, sides: 150, rough: 42, ridge: '#353570', foot: '#a56a8e' },
  { middle: -22, sides: 84, rough: 16, ridge: '#1b2150', foot: '#493d72' },
];

function seeded(seed: number): Random {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Hills upon hills: a wavy line from about −1 to 1, for `x` across the scene. */
function terrain(random: Random): (x: number) => number {
  const knots = Array.from({ length: 1024 }, () => random() * 2 - 1);
  return (x) => {
    let height = 0;
    for (let octave = 0; octave < 7; octave++) {
      const along = (x / 170) * 2.07 ** octave + octave * 31;
      const [from = 0, to = 0] = knots.slice(Math.floor(along));
      height += (from + (to - from) * (along % 1)) * 0.6 * 0.5 ** octave;
    }
    return height;
  };
}

function withStops(gradient: CanvasGradient, stops: Stops): CanvasGradient {
  for (const [offset, color] of stops) gradient.addColorStop(offset, color);
  return gradient;
}

function band(context: Context, top: number, bottom: number, stops: Stops): void {
  context.fillStyle = withStops(context.createLinearGradient(0, top, 0, bottom), stops);
  context.fillRect(0, top, WIDTH, bottom - top);
}

/** An ellipse of light that fades to its edge. */
function glow(context: Context, x: number, y: number, across: number, down: number, rgb: string, alpha: number): void {
  const falloff = [0, 0.2, 0.45, 0.7, 1].map((at) => [at, `rgb(${rgb} / ${alpha * (1 - at) ** 2})`] as const);
  context.save();
  context.transform(across, 0, 0, down, x, y);
  context.fillStyle = withStops(context.createRadialGradient(0, 0, 0, 0, 0, 1), falloff);
  context.fillRect(-1, -1, 2, 2);
  context.restore();
}

function pine(context: Context, x: number, foot: number, height: number, random: Random): void {
  const tiers = Math.round(5 + height / 9);
  for (const side of [-1, 1]) {
    context.beginPath();
    context.moveTo(x - side * 0.3, foot - height);
    for (let tier = 1; tier <= tiers; tier++) {
      const y = foot - height + (tier / tiers) * height * 0.92;
      const reach = (tier / tiers) * height * (0.13 + random() * 0.1);
      context.lineTo(x + side * reach, y + random() * height * 0.015);
      context.lineTo(x + side * reach * 0.3, y - height * 0.012);
    }
    context.lineTo(x + side * height * 0.012, foot - height * 0.08);
    context.lineTo(x + side * height * 0.014, foot + 4);
    context.lineTo(x - side * 0.5, foot + 4);
    context.fill();
  }
}

function sky(context: Context, random: Random): void {
  band(context, 0, SHORE, SKY);
  for (let star = 0; star < 130; star++) {
    const y = random() ** 2 * 190;
    const size = 0.9 + random() ** 4 * 1.8;
    glow(context, random() * WIDTH, y, size, size, '255 255 255', 1 - y / 190);
  }
  glow(context, SUN.x, SUN.y, 620, 270, '255 190 120', 0.75);
  for (let cloud = 0; cloud < 15; cloud++) {
    const [x, y] = [random() * WIDTH, 105 + random() * 190];
    const rgb = `255 ${Math.round(95 + y * 0.4)} 160`;
    for (let wisp = 0; wisp < 26; wisp++) {
      const along = (random() - 0.5) * 300;
      glow(context, x + along, y + random() * 16 - along * 0.04, 30 + random() * 90, 2 + random() * 6, rgb, 0.3);
    }
  }
}

/** It comes after the reflection, in which the glints on the water stand for it. */
function sun(context: Context): void {
  glow(context, SUN.x, SUN.y, 150, 130, '255 236 180', 0.95);
  context.fillStyle = '#fffbe8';
  context.beginPath();
  context.arc(SUN.x, SUN.y, 22, 0, Math.PI * 2);
  context.fill();
}

function mountains(context: Context, random: Random): void {
  for (const range of RANGES) {
    const bumps = terrain(random);
    const ridgeAt = (x: number): number => {
      const fromValley = 1 - Math.exp(-(((x - SUN.x) / 330) ** 2));
      const height = range.middle + (range.sides - range.middle) * fromValley;
      return SHORE - height - bumps(x) * range.rough * (0.35 + fromValley);
    };
    context.fillStyle = withStops(context.createLinearGradient(0, SHORE - range.sides, 0, SHORE + 10), [
      [0, range.ridge],
      [1, range.foot],
    ]);
    context.beginPath();
    context.moveTo(0, SHORE);
    for (let x = 0; x <= WIDTH; x++) context.lineTo(x, ridgeAt(x));
    context.lineTo(WIDTH, SHORE);
    context.fill();
    if (range !== RANGES.at(-1)) glow(context, SUN.x, SUN.y + 30, 330, 170, '255 190 130', 0.4);
    else for (let x = 0; x < WIDTH; x += 1 + random() * 5) pine(context, x, ridgeAt(x) + 4, 10 + random() * 18, random);
  }
  for (let mist = 0; mist < 16; mist++) glow(context, random() * WIDTH, SHORE - 3, 260, 20, '255 200 190', 0.17);
}

function water(context: Context, random: Random): void {
  band(context, SHORE, HEIGHT, [
    [0, '#1b215020'],
    [1, '#0b1438c8'],
  ]);
  glow(context, SUN.x, SHORE + 110, 150, 190, '255 190 130', 0.5);
  for (let glint = 0; glint < 260; glint++) {
    const depth = random() ** 1.3;
    const x = SUN.x + (random() - random()) * (35 + depth * 150);
    glow(context, x, SHORE + 6 + depth * 280, 8 + depth * 44 * random(), 0.8 + depth, '255 226 170', 0.9 - depth * 0.6);
  }
}

function foreground(context: Context, random: Random): void {
  context.fillStyle = '#141536';
  context.fill(new Path2D('M568 606q8 7 20 7h38q12 0 19-8q-38 6-77 1z M603 609l2-14q3-4 6 0l3 14z'));
  context.fill(new Path2D('M608 585a3.2 3.2 0 1 0 .1 0z M616 592l1 .6l-17 26l-2-1z'));
  glow(context, 606, 617, 52, 6, '20 21 54', 0.8);

  const bumps = terrain(random);
  const bankAt = (x: number): number => 705 + (x / 430) ** 2 * 100 + bumps(x * 3) * 9;
  context.fillStyle = '#080b20';
  context.beginPath();
  context.moveTo(0, HEIGHT);
  for (let x = 0; x < 460; x += 2) context.lineTo(x, bankAt(x));
  context.fill();
  for (const [index, height] of [330, 440, 270, 350, 170, 95].entries()) {
    const x = 8 + index * 52 + random() * 16;
    pine(context, x, bankAt(x) + 6, height, random);
  }
}

/** A mountain lake at sundown, three wide to two high. */
export function drawScene(width: number): Bitmap {
  const unit = width / WIDTH;
  const random = seeded(2718);
  const photo = new Bitmap(width, HEIGHT * unit);
  const paint = (...layers: ((context: Context, random: Random) => void)[]): Bitmap =>
    photo.paint((context) => {
      context.scale(unit, unit);
      for (const layer of layers) layer(context, random);
    });

  paint(sky, mountains);
  const shore = Math.floor(SHORE * unit);
  const depth = photo.height - shore;
  const mirrored = photo
    .view(0, shore - depth, width, depth)
    .clone()
    .flipVertical()
    .blur(unit * 1.2);
  const ripples = terrain(random);
  photo.paint((context) => {
    for (let y = 0; y < depth; y++) {
      const sway = unit * (2 + (y / depth) * 16);
      const x = ripples((y / depth) ** 0.6 * 1500) * sway * Math.sin((y / unit) ** 0.75 * 1.6) - 1.5 * sway;
      mirrored.draw(context, { source: { y, height: 1 }, x, y: shore + y, width: width + 3 * sway, height: 1 });
    }
  });
  mirrored.dispose();
  return paint(sun, water, foreground);
}
