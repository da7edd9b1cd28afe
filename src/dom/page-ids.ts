/** Something that depends on the elements with certain ids, and on the labels for them. */
export interface IdFollower {
  readonly ids: readonly string[];
  review(): void;
}

const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['id', 'for'],
  attributeOldValue: true,
};

/** One observer serves all the followers in a document or a shadow root, and lasts only as long as there are some. */
const watches = new WeakMap<Node, { readonly followers: Set<IdFollower>; readonly observer: MutationObserver }>();

function idsIn(changes: readonly MutationRecord[]): Set<string | null> {
  const ids = new Set<string | null>();
  for (const { attributeName, oldValue, target, addedNodes, removedNodes } of changes) {
    if (attributeName) ids.add(oldValue).add((target as Element).getAttribute(attributeName));
    for (const node of [...addedNodes, ...removedNodes] as Element[]) {
      if (node.nodeType !== Node.ELEMENT_NODE) continue;
      for (const element of [node, ...node.querySelectorAll('[id],[for]')]) {
        // A control that comes or goes reads its labels by itself.
        if (!element.shadowRoot?.delegatesFocus) ids.add(element.getAttribute('id')).add(element.getAttribute('for'));
      }
    }
  }
  return ids;
}

/** Has `follower` review whenever one of its elements comes, goes or is renamed. Returns a function that stops it. */
export function followIds(root: Node, follower: IdFollower): () => void {
  const watch = watches.get(root) ?? {
    followers: new Set<IdFollower>(),
    observer: new MutationObserver((changes) => {
      const changed = idsIn(changes);
      if (changed.size) for (const each of followers) if (each.ids.some((id) => changed.has(id))) each.review();
    }),
  };
  const { followers, observer } = watch;
  watches.set(root, watch);
  if (!followers.size) observer.observe(root, CHANGES);
  followers.add(follower);
  return () => {
    followers.delete(follower);
    if (!followers.size) observer.disconnect();
  };
}
