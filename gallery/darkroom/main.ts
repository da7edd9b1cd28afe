import 'detent/entry';
import 'detent/group';
import 'detent/slider';
import 'detent/viewport';
import { find } from '../html.js';
import { restoreTheme } from '../shell/theme.js';
import type { Settings } from './develop.js';
import { download, forWorker, onFile } from './files.js';
import { drawHistogram } from './histogram.js';
import { inLab } from './lab.js';
import { Preview } from './preview.js';

restoreTheme();

const PROXY_SIDE = Math.min(2000, Math.max(screen.width, screen.height) * devicePixelRatio);

const group = find(document, 'dt-group');
const stage = find(document, 'section.stage');
const canvas = find(stage, 'canvas');
const message = find(document, 'div.message');
const picker = find(document, 'input[type=file]');
const histogram = document.querySelector('.histogram') as SVGSVGElement;
const button = (id: string): HTMLButtonElement => find(document, `button#${id}`);
const write = (id: string, text: string): void => find(document, `span#${id}`).replaceChildren(text);

const preview = new Preview(canvas, (picture) => drawHistogram(histogram, picture));
const defaults = group.values;
let photoName = '';
let gestures = 0;
let tasks = 0;

function render(): void {
  const { values, canUndo, canRedo } = group.state;
  const comparing = button('compare').ariaPressed === 'true';
  preview.show({ settings: comparing ? undefined : (values as Settings), dragging: gestures > 0 });
  // A `disabled` button would drop the focus when the history runs out under it.
  button('undo').ariaDisabled = String(!canUndo);
  button('redo').ariaDisabled = String(!canRedo);
}

function tell(problem: string): void {
  find(message, 'p').textContent = problem;
}

/** Shows that slow work is under way, and why if it fails. */
async function busy(label: string, work: () => Promise<void>): Promise<void> {
  tasks++;
  stage.ariaBusy = 'true';
  write('status', label);
  try {
    await work();
  } catch (error) {
    tell(`${(error as Error).message}.`);
    throw error;
  } finally {
    if (--tasks === 0) {
      stage.ariaBusy = 'false';
      write('status', '');
    }
  }
}

const alreadyTold = (): void => {};

function open(file?: File): void {
  busy('Opening…', async () => {
    const photo = await inLab('open', file && (await forWorker(file)), PROXY_SIDE);
    photoName = file?.name ?? 'Mountain lake';
    if (file) {
      group.discard();
      group.values = defaults;
      group.clearHistory();
    }
    tell('');
    preview.open(photo);
    canvas.ariaLabel = `Preview of ${photoName}`;
    write('name', photoName);
    write('size', `${photo.width} × ${photo.height}`);
    write('renders', '0');
  }).catch(alreadyTold);
}

function exportAs(type: string, extension: string): void {
  // What is seen is what is saved.
  group.apply();
  busy('Exporting…', async () => {
    const name = `${photoName.replace(/\.\w+$/, '')} (edited).${extension}`;
    download(await inLab('export', group.committedValues as Settings, type), name);
  }).catch(alreadyTold);
}

function compare(pressed: boolean): void {
  button('compare').ariaPressed = String(pressed);
  render();
}

// The group runs one save at a time, skips those that are overtaken, and rolls the sliders back if one fails.
group.save = (values) =>
  busy('Developing…', async () => write('renders', String(await inLab('develop', values as Settings))));

group.subscribe(render);
group.addEventListener('input', () => compare(false));
group.addEventListener('editstart', () => gestures++);
group.addEventListener('editend', () => {
  gestures--;
  render();
});

button('open').onclick = () => picker.click();
button('undo').onclick = () => group.undo();
button('redo').onclick = () => group.redo();
button('reset').onclick = () => group.reset();
button('compare').onclick = () => compare(button('compare').ariaPressed !== 'true');
button('png').onclick = () => exportAs('image/png', 'png');
button('jpeg').onclick = () => exportAs('image/jpeg', 'jpg');
button('dismiss').onclick = () => tell('');

// The group takes these keys while the focus is inside it. Here they should work from anywhere.
addEventListener('keydown', (event) => {
  const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  if ((key !== 'z' && key !== 'y') || group.contains(event.target as Node)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) group.redo();
  else group.undo();
});

onFile(picker, open);
open();
