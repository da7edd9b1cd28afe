// A control takes part in a key at two moments that its own listeners cannot reach: before the page, and after it.

type KeyListener = (event: KeyboardEvent) => void;

const firstListeners = new WeakMap<EventTarget, KeyListener>();

function tellFirstListeners(event: KeyboardEvent): void {
  for (const node of event.composedPath()) if (!event.defaultPrevented) firstListeners.get(node)?.(event);
}

/** Lets `listenFirst` work in a document. It must come before the listeners that it is to precede. */
export function watchKeys(document: Document): void {
  document.defaultView?.addEventListener('keydown', tellFirstListeners, true);
}

/** Gives `listener` each `keydown` inside `node` ahead of dialogs and focus traps, which capture on the document. */
export function listenFirst(node: Node, listener: KeyListener): void {
  firstListeners.set(node, listener);
}

/** Whether an input method has taken a key. Safari sends the last one after the composition has ended. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Has Escape inside `node` call `cancel`. If that found something to cancel, no dialog hears of the key. */
export function onEscape(node: Node, cancel: () => boolean): void {
  const listener = (event: Event): void => {
    const key = event as KeyboardEvent;
    if (key.key !== 'Escape' || key.defaultPrevented || isComposing(key) || !cancel()) return;
    key.preventDefault();
    key.stopPropagation();
  };
  listenFirst(node, listener);
  // From the window, a closed shadow root hides the node.
  node.addEventListener('keydown', listener);
}

/**
 * Runs `action` as a browser runs its default one: after every listener that the event still has to reach, and only if
 * none of them prevents it. The event is still under way then, so `action` can prevent the browser's own.
 */
export function asDefaultAction(event: Event, action: () => void): void {
  const path = event.composedPath();
  const ahead = event.bubbles ? path.slice(path.indexOf(event.currentTarget as EventTarget) + 1) : [];
  let isDue = true;
  const run = (): void => {
    for (const node of ahead) node.removeEventListener(event.type, runIfLast);
    const wasDue = isDue;
    isDue = false;
    if (wasDue && !event.defaultPrevented) action();
  };
  const runIfLast = (heard: Event): void => {
    if (heard === event && (event.cancelBubble || event.currentTarget === ahead.at(-1))) run();
  };
  for (const node of ahead) node.addEventListener(event.type, runIfLast);
  // This call keeps even the listeners above from running. A microtask follows the listener that makes it.
  const stop = event.stopImmediatePropagation;
  event.stopImmediatePropagation = () => {
    stop.call(event);
    queueMicrotask(run);
  };
  if (!ahead.length || event.cancelBubble) run();
}

/**
 * Whether this is the moment of Enter at which a native input acts: `keypress`, which the page can prevent too, and after
 * which the key cannot press whatever gets the focus next. A script that sends only `keydown` is served as well.
 */
export function isEnter(event: KeyboardEvent): boolean {
  return event.key === 'Enter' && (event.type === 'keypress' || (event.type === 'keydown' && !event.isTrusted));
}

/**
 * Keeps a native range input from acting on a key that the slider did not take. A key with Alt or Meta may be the
 * browser's shortcut, so it is not prevented, and what it does to the input is taken back.
 */
export function holdStill(input: HTMLInputElement, event: KeyboardEvent): void {
  if (!/^(Arrow|Page|Home|End)/.test(event.key)) return;
  if (!event.altKey && !event.metaKey) {
    event.preventDefault();
    return;
  }
  const { value } = input;
  const holding = new AbortController();
  const release = (): void => holding.abort();
  const takeBack = (move: Event): void => {
    move.stopPropagation();
    input.value = value;
  };
  for (const type of ['input', 'change']) input.addEventListener(type, takeBack, holding);
  input.addEventListener('keyup', release, holding);
  setTimeout(release);
}
