// Two things that CSS cannot do, so a script reads them. No value gives the inherited `accent-color`, which the styles
// get as `--_tint`. And `light-dark()` cannot go by the text's colour, where a dark panel declares no `color-scheme`.

import { schemeForText } from '../core/color-scheme.js';
import { adoptTint, Styles } from './styles.js';

/** The frames to read before the next paint, when they can share the one pass of styling that is due anyway. */
const waiting = new Set<HTMLElement>();
const tints = new WeakMap<HTMLElement, string>();
/** Neighbours mostly have the same accent, and then share a sheet. */
let latest: readonly [colour: string, styles: Styles] | undefined;

/** Keeps a control in the page's `accent-color`, and in the scheme that suits its text. Call it when the control enters a page. */
export function followAccent(frame: HTMLElement): void {
  frame.addEventListener('transitionrun', noticeChange);
  if (!waiting.size) requestAnimationFrame(readAll);
  waiting.add(frame);
}

/** The frame has a transition of no visible effect, since nothing else tells of a change to an inherited style. */
function noticeChange({ target, currentTarget }: TransitionEvent): void {
  if (target === currentTarget) followAccent(target as HTMLElement);
}

function readAll(): void {
  const found = Array.from(waiting, (frame) => {
    const { color, outlineColor, accentColor } = getComputedStyle(frame);
    const scheme = schemeForText(color);
    // The outline, which is not drawn, has the text colour of the declared scheme.
    const undeclared = scheme !== schemeForText(outlineColor) && scheme;
    return [frame, accentColor || 'auto', undeclared] as const;
  });
  waiting.clear();
  for (const [frame, colour, scheme] of found) {
    const { classList } = frame;
    classList.add('watched');
    for (const name of ['light', 'dark']) classList.toggle(name, name === scheme);
    if (colour === (tints.get(frame) ?? 'auto')) continue;
    tints.set(frame, colour);
    if (latest?.[0] !== colour) latest = [colour, new Styles(`:host{--_tint:${colour}}`)];
    adoptTint(frame.getRootNode() as ShadowRoot, colour === 'auto' ? undefined : latest[1]);
    // The page may be in a transition of its own.
    followAccent(frame);
  }
}
