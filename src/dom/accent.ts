// No CSS value gives the inherited `accent-color`, so it is read by script and handed to the styles as `--_tint`.

import { adoptTint, Styles } from './styles.js';

/** The frames to read before the next paint, when they can share the one pass of styling that is due anyway. */
const waiting = new Set<HTMLElement>();
const tints = new WeakMap<HTMLElement, string>();
/** Neighbours mostly have the same accent, and then share a sheet. */
let latest: readonly [colour: string, styles: Styles] | undefined;

/** Keeps a control tinted by the page's `accent-color`. Call it when the control enters a page. */
export function followAccent(frame: HTMLElement): void {
  frame.addEventListener('transitionrun', noticeChange);
  if (!waiting.size) requestAnimationFrame(readAll);
  waiting.add(frame);
}

/** The frame has a transition of no visible effect, since nothing else tells of a change to an inherited style. */
function noticeChange({ propertyName, currentTarget }: TransitionEvent): void {
  if (propertyName === 'accent-color') followAccent(currentTarget as HTMLElement);
}

function readAll(): void {
  const found = Array.from(waiting, (frame) => {
    const root = frame.getRootNode() as ShadowRoot;
    return [frame, root, getComputedStyle(root.host).accentColor || 'auto'] as const;
  });
  waiting.clear();
  for (const [frame, root, colour] of found) {
    if (colour === (tints.get(frame) ?? 'auto')) continue;
    tints.set(frame, colour);
    if (latest?.[0] !== colour) latest = [colour, new Styles(`:host{--_tint:${colour}}`)];
    adoptTint(root, colour === 'auto' ? undefined : latest[1]);
    // The page may be in a transition of its own.
    followAccent(frame);
  }
}
