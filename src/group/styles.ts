import { controlCss } from '../dom/control-styles.js';
import { css } from '../dom/css.js';
import { Styles } from '../dom/styles.js';

export const groupStyles: Styles = new Styles(css`
  ${controlCss}
  :host {
    position: relative;
  }
  :host(:state(failed)) {
    border-radius: 2px;
    outline: 1.5px solid var(--_danger);
    outline-offset: 6px;
  }
  /* The controls and the bar are laid out by the host, so that it can be a grid or a flex box. */
  .frame {
    display: contents;
  }
  .bar {
    grid-column: 1 / -1;
    width: 100%;
    transition-property: grid-template-rows, visibility, opacity, display, position;
    transition-behavior: allow-discrete;
  }
  /* Even with no height it would add one of the host's gaps. */
  .bar:not(.open, .leaving) {
    display: none;
  }
  .bar.leaving {
    position: absolute;
  }
  @starting-style {
    .bar.open {
      grid-template-rows: 0fr;
      opacity: 0;
    }
  }
`);
