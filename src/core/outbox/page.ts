/** The little that is needed of a window. The core is compiled without the DOM's types. */
export interface Page {
  addEventListener(type: string, listener: (event: PageEvent) => void, capture: boolean): void;
  removeEventListener(type: string, listener: (event: PageEvent) => void, capture: boolean): void;
  readonly document: { readonly hidden: boolean };
}

interface PageEvent {
  readonly type: string;
  readonly currentTarget: unknown;
  preventDefault(): void;
}

/** A control or a group with something that could be lost. */
export interface Leaver {
  /** Ends gestures, and commits what only waits for time. */
  finish(): void;
  /** Sends what waits for an earlier save. */
  hurry(): void;
}

/** True while commits are made because the page may be gone in a moment. */
export let isClosing = false;

/** For each page, who watches it and whether they want the user asked. One listener serves them all. */
const watchers = new WeakMap<Page, { readonly all: Set<Leaver>; readonly warning: Set<Leaver> }>();

export function closeWith(leavers: Iterable<Leaver>, hurries = true): void {
  isClosing = true;
  try {
    for (const leaver of leavers) leaver.finish();
    if (hurries) for (const leaver of leavers) leaver.hurry();
  } finally {
    isClosing = false;
  }
}

function onLeave({ type, currentTarget }: PageEvent): void {
  const page = currentTarget as Page;
  // A hidden page may be dropped with no further word, but it may also come back, so its saves stay in order.
  if (type === 'pagehide' || page.document.hidden) closeWith(watchers.get(page)?.all ?? [], type === 'pagehide');
}

function askFirst(event: PageEvent): void {
  event.preventDefault();
}

/** Starts or stops watching for the end of a page. It has listeners only while something could be lost. */
export function watchPage(page: Page, leaver: Leaver, watches: boolean, warns: boolean): void {
  const { all, warning } = watchers.get(page) ?? { all: new Set<Leaver>(), warning: new Set<Leaver>() };
  watchers.set(page, { all, warning });
  const toggle = (set: Set<Leaver>, on: boolean, listener: typeof onLeave, ...types: string[]): void => {
    if (on === set.has(leaver)) return;
    set[on ? 'add' : 'delete'](leaver);
    if (set.size === Number(on))
      for (const type of types) page[`${on ? 'add' : 'remove'}EventListener`](type, listener, true);
  };
  toggle(all, watches, onLeave, 'pagehide', 'visibilitychange');
  toggle(warning, warns, askFirst, 'beforeunload');
}
