import 'detent';
import { find, html } from '../../html.js';

export const markup: string = html`
  <p style="height: 64px; line-height: 64px;
    overflow: hidden; white-space: pre; text-align: center"></p>
  <dt-group commit="confirm" aria-label="Heading"
    style="display: grid; gap: 16px">
    <div class="row">
      <button name="undo">Undo</button>
      <button name="redo">Redo</button>
      <button name="reset">Reset</button>
    </div>
    <dt-entry name="text" label="Text" value="Detent"></dt-entry>
    <dt-slider name="size" label="Size" min="16" max="56"
      value="40" show-value="text"></dt-slider>
    <dt-slider name="weight" label="Weight" min="100" max="900"
      step="50" value="600" show-value="text"></dt-slider>
  </dt-group>
`;

export function start(stage: HTMLElement): void {
  const group = find(stage, 'dt-group');
  const preview = find(stage, 'p');
  for (const name of ['undo', 'redo', 'reset'] as const) {
    find(stage, `button[name=${name}]`).onclick = () => group[name]();
  }
  group.subscribe(({ values, canUndo, canRedo }) => {
    // A disabled button would lose the focus.
    find(stage, 'button[name=undo]').ariaDisabled = `${!canUndo}`;
    find(stage, 'button[name=redo]').ariaDisabled = `${!canRedo}`;
    preview.textContent = `${values.text}`;
    preview.style.fontSize = `${values.size}px`;
    preview.style.fontWeight = `${values.weight}`;
  });
}
