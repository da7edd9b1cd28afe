import { SliderWidget, Surface } from 'detent/canvas';

/** A slider on a canvas, set by the attributes of a `<dt-slider>`, so that one test serves both. */
class CanvasSlider extends HTMLElement {
  widget: SliderWidget | undefined;
  #surface: Surface | undefined;

  connectedCallback(): void {
    const options = [...this.attributes]
      .filter(({ name }) => !name.startsWith('data-'))
      .map(({ name, value }) => [name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), value]);
    const canvas = this.appendChild(document.createElement('canvas'));
    this.#surface = new Surface(canvas);
    this.widget = new SliderWidget(Object.fromEntries(options));
    this.#surface.add(this.widget, { x: 0, y: 0, width: 300, height: 120 });
  }

  disconnectedCallback(): void {
    this.#surface?.dispose();
  }
}

customElements.define('canvas-slider', CanvasSlider);
