import type { Signal } from '@preact/signals-core';
import { type Bounds, SliderWidget, type Surface } from 'detent/canvas';
import { faderScale, LOUDEST, levelText, OFF, type Reading } from '../levels.js';
import { Meter } from './meter.js';
import { FADER_INSET, FADER_PADDING, faderPainter, panPainter } from './painters.js';
import { Toggle } from './toggle.js';

/** What a channel and the master have in common. */
interface Settings {
  readonly level: Signal<number>;
  readonly pan: Signal<number>;
  readonly muted: Signal<boolean>;
  readonly soloed?: Signal<boolean>;
}

const PAN_HEIGHT = 44;
const KEYS_HEIGHT = 40;
const FADER_WIDTH = 58;
const METER_WIDTH = 5;

/** One column of the desk: a pan, keys, a fader and meters. */
export class Strip {
  readonly fader: SliderWidget;
  readonly meters: readonly Meter[];
  readonly #pan: SliderWidget;
  readonly #keys: readonly Toggle[];

  constructor(name: string, settings: Settings, readings: readonly Reading[], color?: string) {
    const { level, pan, muted, soloed } = settings;
    const shared = { commit: 'live', doubleClick: 'reset', defaultValue: 0, colors: { activeTrack: color } } as const;
    this.#pan = new SliderWidget({
      ...shared,
      value: pan,
      thumbLabels: [`${name} pan`],
      min: -100,
      max: 100,
      step: 5,
      origin: 'center',
      format: (pan) => (pan ? `${Math.abs(pan)}% ${pan < 0 ? 'left' : 'right'}` : 'Centre'),
      painter: panPainter,
      padding: { top: 18 },
    });
    this.fader = new SliderWidget({
      ...shared,
      value: level,
      thumbLabels: [`${name} level`],
      min: OFF,
      max: LOUDEST,
      step: 0.5,
      pageStep: 6,
      scale: faderScale,
      orientation: 'vertical',
      // A finger that just misses a key must not throw the level to the top.
      trackPress: 'none',
      format: (level) => (level > OFF ? `${levelText(level)} dB` : 'Off'),
      painter: faderPainter,
      padding: FADER_PADDING,
    });
    this.#keys = [
      new Toggle({ on: muted, label: `Mute ${name}`, legend: 'M', color: '#ff6b5e' }),
      ...(soloed ? [new Toggle({ on: soloed, label: `Solo ${name}`, legend: 'S', color: '#ffcb3d' })] : []),
    ];
    this.meters = readings.map((reading) => new Meter(reading));
  }

  /** Adds its widgets to a surface, or moves them. None overlaps another, so a meter repaints only itself. */
  place(surface: Surface, { x, y, width, height }: Bounds): void {
    surface.add(this.#pan, { x, y, width, height: PAN_HEIGHT });
    const keyWidth = (width - 4) / this.#keys.length;
    for (const [index, key] of this.#keys.entries()) {
      surface.add(key, { x: x + 2 + index * keyWidth, y: y + PAN_HEIGHT, width: keyWidth, height: KEYS_HEIGHT });
    }
    const top = y + PAN_HEIGHT + KEYS_HEIGHT;
    const length = Math.max(0, y + height - top);
    surface.add(this.fader, { x, y: top, width: FADER_WIDTH, height: length });
    const scale = {
      y: top + FADER_PADDING.top + FADER_INSET,
      height: Math.max(0, length - FADER_PADDING.top - 2 * FADER_INSET),
    };
    for (const [index, meter] of this.meters.entries()) {
      surface.add(meter, { ...scale, x: x + FADER_WIDTH + index * (METER_WIDTH + 1), width: METER_WIDTH });
    }
  }
}
