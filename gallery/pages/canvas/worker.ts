import { toWidgetEvent } from 'detent/canvas';
import { find, html } from '../../html.js';

export const markup: string = html`
  <canvas tabindex="0" role="slider" aria-label="Gain"
    aria-valuenow="50" style="width: 260px; height: 94px;
    margin: auto; border-radius: 16px; background: #2b2930;
    forced-color-adjust: none; outline: 0; touch-action: pan-y"></canvas>
`;

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const canvas = find(stage, 'canvas');
  const worker = new Worker(new URL('./worker-side.ts', import.meta.url), { type: 'module' });
  const offscreen = canvas.transferControlToOffscreen();
  const pixelRatio = devicePixelRatio;
  worker.postMessage({ offscreen, pixelRatio }, [offscreen]);

  const post = (event: Event): void => worker.postMessage({ event: toWidgetEvent(event, canvas) });
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    post(event);
  };
  canvas.onkeydown = (event) => {
    // The worker's answer would come too late to stop the scroll.
    if (/^(Arrow|Page|Home|End)/.test(event.key)) event.preventDefault();
    post(event);
  };
  for (const type of ['move', 'up', 'cancel', 'leave']) {
    canvas.addEventListener(`pointer${type}`, post);
  }
  canvas.onkeyup = post;
  canvas.onfocus = () => worker.postMessage({ focused: true });
  canvas.onblur = () => worker.postMessage({ focused: false });

  worker.onmessage = ({ data: { type, value } }) => {
    canvas.ariaValueNow = value;
    stage.dispatchEvent(new CustomEvent(type, { detail: { value } }));
  };
  signal.addEventListener('abort', () => worker.terminate());
}
