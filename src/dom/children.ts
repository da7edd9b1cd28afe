const CHILD_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['slot', 'value', 'label'],
};

interface Parent {
  readonly host: Element;
  readChildren(): void;
}

const parents = new WeakMap<Node, Parent>();
/** One serves all controls, since each observer is costly to make. */
let observer: MutationObserver | undefined;

/** Has `parent` read its element's children whenever they change, for as long as that element lives. */
export function watchChildren(parent: Parent): void {
  parents.set(parent.host, parent);
  observer ??= new MutationObserver(tellParents);
  observer.observe(parent.host, CHILD_CHANGES);
}

function tellParents(changes: readonly MutationRecord[]): void {
  const changed = new Set<Parent | undefined>();
  for (const { type, target } of changes) {
    // An element's own attributes are no change among its children.
    for (let node = type === 'attributes' ? target.parentNode : target; node; node = node.parentNode)
      changed.add(parents.get(node));
  }
  for (const parent of changed) parent?.readChildren();
}
