import 'detent/slider';
import { find, html } from '../html.js';
import { pages } from './pages.js';
import { tiles } from './tiles.js';

const POLICIES = {
  live: 'with every change',
  release: 'when you let go',
  debounce: 'after a pause',
  throttle: 'at a steady pace',
  confirm: 'on Apply',
};

const row = ([policy, when]: [string, string], index: number): string => html`
  <div class="policy" id="${policy}">
    <div class="policy-name"><code id="${policy}-name">${policy}</code><span>${when}</span></div>
    <dt-slider commit="${policy}" value="${[34, 58, 46, 70, 40][index]}" show-value="text"
      aria-labelledby="${policy}-name"></dt-slider>
    <div class="tally"><b class="moves">0</b> Moves</div>
    <div class="tally"><b class="writes">0</b> Writes</div>
  </div>`;

const markup = html`
  <section class="hero">
    <h1>Show every movement. <em>Write when you want.</em></h1>
    <p class="lead">
      Sliders and fields with drafts, debouncing, rollback and undo built in, for any framework.
      Drag each one, and count the writes.
    </p>
    <div class="policies">${Object.entries(POLICIES).map(row).join('')}</div>
  </section>`;

function count(counter: HTMLElement): void {
  counter.textContent = String(Number(counter.textContent) + 1);
}

export function showHome(main: HTMLElement): void {
  main.innerHTML = markup;
  for (const policy of main.querySelectorAll('.policy')) {
    const writes = find(policy, 'b.writes');
    policy.addEventListener('input', () => count(find(policy, 'b.moves')));
    policy.addEventListener('change', () => {
      count(writes);
      writes.animate({ backgroundColor: 'var(--accent)', color: 'var(--surface)', offset: 0 }, 500);
    });
  }
  const components = pages.filter(({ examples }) => examples);
  const applications = pages.filter(({ examples }) => !examples);
  main.append(tiles('Examples', components), tiles('Applications', applications));
}
