import type { GroupOf } from 'detent/group';
import { find } from '../html.js';
import { create } from '../shell/dom.js';
import { patch } from './api.js';
import { type Activity, type Conditions, DELAYS, type Push } from './protocol.js';

const OUTCOMES: Readonly<Record<Activity['outcome'], readonly [text: string, tone: string]>> = {
  waiting: ['Waiting', 'busy'],
  saved: ['Saved', 'good'],
  outdated: ['Outdated', 'open'],
  failed: ['Failed', 'bad'],
};

const conditions = document.getElementById('conditions') as GroupOf<Conditions>;
conditions.save = (_values, context) => patch('conditions', context);
find(conditions, 'dt-slider').tickLabels = DELAYS.map((delay) => (delay ? `${delay / 1000} s` : 'None'));

function row({ record, changes, closing, outcome }: Activity): HTMLElement {
  const [text, tone] = OUTCOMES[outcome];
  const status = create('span', { className: 'status' }, text);
  status.dataset.tone = tone;
  const fields = Object.entries(changes).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const request = create('b', {}, `PATCH ${record}`, closing ? create('small', {}, 'closing') : '');
  return create('li', {}, request, status, create('code', {}, fields.join(', ')));
}

/** Shows the server's switches and its log of saves. */
export function showServer({ conditions: values, activity }: Push): void {
  if (values) conditions.values = values;
  if (activity) find(document, 'ol.activity').replaceChildren(...activity.map(row));
}

export function showConnection(isOpen: boolean): void {
  const status = find(document, 'span#connection');
  status.textContent = isOpen ? 'Connected' : 'Offline';
  status.dataset.tone = isOpen ? 'good' : 'bad';
}
