import 'detent/slider';
import { find, html } from '../../html.js';
import { type Lamp, lamps } from './stock.js';
import './shop.css';

const counts = Array.from({ length: 40 }, (_, bin) => {
  return lamps.filter(({ price }) => Math.floor(price / 10) === bin).length;
});
const bar = (count: number, bin: number): string =>
  html`<i style="--at: ${(bin + 0.5) / 40}; height: ${count * 3}px"></i>`;
const tile = ({ name, price, hue }: Lamp): string => html`<li style="--hue: ${hue}">${name} <b>$${price}</b></li>`;

export const markup: string = html`
  <style>
    .histogram { display: flex; align-items: end; gap: 1px; margin: 10px 0 -8px }
    .histogram i {
      flex: 1; border-radius: 2px 2px 0 0; background: var(--accent); forced-color-adjust: none;
      opacity: clamp(0.2, min(var(--at) - var(--dt-fill-from), var(--dt-fill-to) - var(--at)) * 999, 0.8);
    }
  </style>
  <div class="shop">
    <dialog aria-label="Filter" closedby="any">
      <dt-slider label="Price" max="400" step="10" min-gap="10" value="0 400" show-value="text"
        format='{ "style": "currency", "currency": "USD", "maximumFractionDigits": 0 }'>
        <div slot="backdrop" class="histogram">${counts.map(bar).join('')}</div>
      </dt-slider>
      <button name="close"></button>
    </dialog>
    <output class="muted"></output>
    <button name="open">Filter</button>
    <ul></ul>
  </div>
`;

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const slider = find(stage, 'dt-slider');
  const drawer = find(stage, 'dialog');
  const within = ([low = 0, high = 400]: readonly number[]): Lamp[] =>
    lamps.filter(({ price }) => price >= low && price <= high);

  // The address is the only state, so Back, a reload and a shared link all work.
  slider.bind({
    get: () => new URLSearchParams(location.search).get('price')?.split('-').map(Number) ?? [0, 400],
    set(prices: number[]) {
      const address = new URL(location.href);
      address.searchParams.set('price', prices.join('-'));
      history.pushState(null, '', address);
    },
    subscribe(changed: () => void) {
      addEventListener('popstate', changed);
      return () => removeEventListener('popstate', changed);
    },
  });

  // The count follows the thumbs, and the list waits for the commit.
  let listed: unknown;
  slider.subscribe(({ values, committedValue }) => {
    const count = `${within(values).length} lamps`;
    find(stage, 'output').value = count;
    find(stage, 'button[name=close]').textContent = `Show ${count}`;
    if (committedValue === listed) return;
    listed = committedValue;
    const found = within(committedValue as number[]);
    const some = found.filter((_, index) => index % Math.ceil(found.length / 8) === 0);
    find(stage, 'ul').innerHTML = some.map(tile).join('');
  });

  find(stage, 'button[name=open]').onclick = () => drawer.showModal();
  find(stage, 'button[name=close]').onclick = () => drawer.close();
  matchMedia('(max-width: 640px)').addEventListener('change', () => drawer.close(), { signal });
}
