import { Bitmap } from './bitmap.js';
import { type IconStyle, styleOrDefault } from './icon-style.js';

const RED: Readonly<Record<IconStyle, string>> = { light: '#ff5a52', dark: '#d41f1f' };

/** The side of the square in which the mark is designed. */
const GRID = 24;

/** A red question mark, to stand in for a missing icon. */
export function placeholderIcon(width = 24, height = 24, style?: IconStyle): Bitmap {
  const red = RED[styleOrDefault(style)];
  return new Bitmap(width, height).paint((context) => {
    // A path, since a server may have no fonts.
    const unit = Math.min(width, height) / GRID;
    context.setTransform(unit, 0, 0, unit, width / 2, height / 2);
    Object.assign(context, { strokeStyle: red, fillStyle: red, lineWidth: 3, lineCap: 'round', lineJoin: 'round' });
    context.arc(0, -4, 4.5, Math.PI, Math.PI * 0.3);
    context.quadraticCurveTo(0, 1, 0, 3);
    context.stroke();
    context.beginPath();
    context.arc(0, 8.2, 1.9, 0, Math.PI * 2);
    context.fill();
  });
}
