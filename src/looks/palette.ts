import { css } from '../dom/css.js';

/** The colours that a look has where the user has set none. Each is a CSS value. */
export interface Palette {
  readonly track: string;
  readonly fill: string;
  readonly thumb: string;
  readonly thumbBorder: string;
  readonly tick: string;
}

/** Lays a look's colours under the public properties and the secondary colour, so that those still win. */
export function paletteCss({ track, fill, thumb, thumbBorder, tick }: Palette): string {
  return css`
    .rail {
      --_fill: var(--dt-fill, var(--_second-fill, ${fill}));
      --_knob: var(--dt-thumb-color, var(--_second-thumb, ${thumb}));
      --_ring: var(--dt-thumb-border-color, var(--_second-thumb, ${thumbBorder}));
      --_tick: var(--dt-tick-color, var(--_second-tick, ${tick}));
    }
    .track {
      background: var(--dt-track-color, ${track});
    }
  `;
}
