// A control takes part in a key at two moments that its own listeners cannot reach: before the page, and after it.

type KeyListener = (event: KeyboardEvent) => void;

const firstListeners = new WeakMap<EventTarget, { readonly listener: KeyListener; heard?: Event }>();

function tell(node: EventTarget, event: Event): void {
  const entry = firstListeners.get(node);
  if (!entry || entry.heard === event || event.defaultPrevented) return;
  entry.heard = event;
  entry.listener(event as KeyboardEvent);
}

function tellOwn(event: Event): void {
  tell(event.currentTarget as EventTarget, event);
}

/**
 * Gives `listener` each `keydown` inside `node`. While a `KeyWatch` is on, that is ahead of dialogs and focus traps,
 * which capture on the document.
 */
export function listenFirst(node: Node, listener: KeyListener): void {
  firstListeners.set(node, { listener });
  node.addEventListener('keydown', tellOwn);
}

/** A listener on the window, for as long as a control has a use for it. */
export class KeyWatch implements EventListenerObject {
  #window: Window | null = null;

  set(node: Element, on: boolean): void {
    const window = on ? node.ownerDocument.defaultView : null;
    if (window === this.#window) return;
    this.#window?.removeEventListener('keydown', this, true);
    this.#window = window;
    window?.addEventListener('keydown', this, true);
  }

  handleEvent(event: Event): void {
    for (const node of event.composedPath()) tell(node, event);
  }
}

/** Whether an input method has taken a key. Safari sends the last one after the composition has ended. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Has Escape inside `node` call `cancel`. If that found something to cancel, no dialog hears of the key. */
export function onEscape(node: Node, cancel: (event: KeyboardEvent) => boolean): void {
  listenFirst(node, (event) => {
    if (event.key !== 'Escape' || isComposing(event) || !cancel(event)) return;
    event.preventDefault();
    event.stopPropagation();
  });
}

/**
 * Runs `action` as a browser runs its default one: after every listener that the event still has to reach, and only if
 * none of them prevents it. The event is still under way then, so `action` can prevent the browser's own.
 */
export function asDefaultAction(event: Event, action: () => void): void {
  const path = event.composedPath();
  const reached = event.eventPhase === event.CAPTURING_PHASE ? 0 : path.indexOf(event.currentTarget as EventTarget) + 1;
  const ahead = path.slice(reached, event.bubbles ? undefined : 1);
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

const heldStill = new WeakSet<Element>();

export function isHeldStill(input: Element): boolean {
  return heldStill.has(input);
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
  const release = (): void => {
    heldStill.delete(input);
    holding.abort();
  };
  heldStill.add(input);
  const takeBack = (move: Event): void => {
    move.stopPropagation();
    input.value = value;
  };
  for (const type of ['input', 'change']) input.addEventListener(type, takeBack, holding);
  input.addEventListener('keyup', release, holding);
  setTimeout(release);
}
