import 'detent/group';
import 'detent/slider';
import { find, html } from '../../html.js';
import * as radix from './radix.js';
import { starRating } from './star-rating.js';
import * as webAwesome from './web-awesome.js';

export const markup: string = html`
  <dt-group commit="confirm" class="review" aria-label="Your review">
    <div class="stars" role="group" aria-label="Rating"></div>
    ${radix.markup}
    ${webAwesome.markup}
    <dt-slider name="wait" label="Minutes I waited" max="60"
      value="10" show-value="text"></dt-slider>
    <div class="row">
      <button id="undo" type="button">Undo</button>
      <button id="redo" type="button">Redo</button>
    </div>
  </dt-group>
`;

export function start(stage: HTMLElement, signal: AbortSignal): void {
  starRating(find(stage, 'div.stars'), 'rating', 3);
  radix.start(stage, signal);
  webAwesome.start(stage);

  const group = find(stage, 'dt-group');
  const undo = find(stage, 'button#undo');
  const redo = find(stage, 'button#redo');
  undo.onclick = () => group.undo();
  redo.onclick = () => group.redo();
  group.subscribe(({ canUndo, canRedo }) => {
    undo.ariaDisabled = String(!canUndo);
    redo.ariaDisabled = String(!canRedo);
  });
}
