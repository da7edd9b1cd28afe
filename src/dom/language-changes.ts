/** Something whose text depends on the language of the place where it stands. */
export interface LanguageFollower {
  languageChanged(): void;
}

/** The followers in one document, each with its element. One leaves by deleting itself. */
export type LanguageFollowers = Map<LanguageFollower, Element>;

/** Kept by document, since nothing tells those in a frame that it has been removed. */
const followersIn = new WeakMap<Node, LanguageFollowers>();
const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

function hostOf(root: Node): Element | undefined {
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
}

function tell(records: MutationRecord[]): void {
  const owners = new Set(records.map(({ target }) => target));
  const isWithin = (node?: Node): boolean => !!node && (owners.has(node) || isWithin(node.parentNode ?? hostOf(node)));
  for (const page of new Set(records.map(({ target }) => target.ownerDocument as Node))) {
    for (const [follower, element] of [...(followersIn.get(page) ?? [])])
      if (isWithin(element)) follower.languageChanged();
  }
}

/** Tells `follower` when a `lang` around `element` changes, also outside its shadow roots. One observer serves all. */
export function followLanguage(element: Element, follower: LanguageFollower): LanguageFollowers {
  const followers = followersIn.get(element.ownerDocument) ?? new Map();
  followersIn.set(element.ownerDocument, followers);
  observer ??= new MutationObserver(tell);
  for (let root: Node | undefined = element.getRootNode(); root; root = hostOf(root)?.getRootNode()) {
    if (!observed.has(root)) observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    observed.add(root);
  }
  return followers.set(follower, element);
}
