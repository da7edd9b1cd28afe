import { textOf } from './label-text.js';
import { followIds, type IdFollower } from './page-ids.js';

/** The attributes of a control that its name and description are made from, or that are passed on to its input. */
export const labelAttributes: readonly string[] = [
  'id',
  'title',
  'aria-label',
  'aria-labelledby',
  'aria-description',
  'aria-describedby',
  'aria-errormessage',
  'aria-invalid',
  'aria-required',
];

const LABEL_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['alt', 'title', 'aria-label', 'aria-hidden', 'hidden', 'class', 'style'],
};

interface Labelled {
  readonly host: HTMLElement;
  readonly internals: ElementInternals;
  readonly model: { readonly options: { readonly label: string; readonly hint: string } };
  slotted(name: string): Element[];
  render(option: string): void;
}

/** What the page says about a control, gathered for the native input inside it, which ids do not reach. */
export class Labels implements IdFollower {
  name = '';
  description = '';
  /** The ids that it refers to, and its own if a label may refer to that. */
  ids: string[] = [];
  /** The elements that the name comes from, if the browser can read them for itself. */
  #sources: readonly Element[] = [];
  readonly #owner: Labelled;
  #stopFollowing: (() => void) | undefined;
  #observer: MutationObserver | undefined;
  /** Styles are not asked for before the first frame, since each control of a new page would have them computed anew. */
  #styled = false;

  constructor(owner: Labelled) {
    this.#owner = owner;
  }

  /** The page's own word on validity, unless that is "false". */
  get invalid(): string | false {
    const invalid = this.#owner.host.getAttribute('aria-invalid');
    return invalid !== 'false' && (invalid || false);
  }

  get required(): boolean {
    return this.#owner.host.getAttribute('aria-required') === 'true';
  }

  /** Call it after the first `read` in a page. */
  connect(): void {
    this.#styled = !this.ids.length && !this.#observer;
    if (this.#styled) return;
    requestAnimationFrame(() => {
      this.#styled = true;
      this.review();
    });
  }

  disconnect(): void {
    this.#observer?.disconnect();
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    this.#styled = false;
  }

  read(): void {
    const owner = this.#owner;
    const { host } = owner;
    const { label, hint } = owner.model.options;
    const read = (elements: readonly Element[]): string => {
      for (const element of elements) {
        this.#observer ??= new MutationObserver(() => this.review());
        this.#observer.observe(element, LABEL_CHANGES);
      }
      // A simulated DOM has no styles to speak of.
      return elements.length ? textOf(elements, host, this.#styled && 'checkVisibility' in host) : '';
    };
    const attribute = (name: string): string => host.getAttribute(name)?.trim() ?? '';
    let sources: readonly Element[] = [];
    const readName = (elements: readonly Element[]): string => {
      const text = read(elements);
      if (text) sources = elements;
      return text;
    };
    this.ids = [];
    const name =
      readName(this.#referredBy('LabelledBy')) ||
      attribute('aria-label') ||
      readName(owner.slotted('label')) ||
      label ||
      readName(this.#labelElements());
    const title = attribute('title');
    const described = read(this.#referredBy('DescribedBy')) || attribute('aria-description');
    const error = this.invalid ? read(this.#referredBy('ErrorMessage')) : '';
    this.name = name || title;
    this.description = [error, hint, described || (title !== this.name && title)].filter(Boolean).join(' ');
    // From a label around the control, the browser would read the control's own insides too.
    this.#sources = sources.some((source) => source.contains(host)) ? [] : sources;
    if (this.ids.length) this.#stopFollowing ??= followIds(host.getRootNode(), this);
  }

  /**
   * Has the browser compute an input's name from the labels, if `name` is just theirs. The input keeps it as `aria-label`
   * too, for the browsers and testing tools that do not follow references to elements.
   */
  lend(input: HTMLElement, name: string): void {
    const sources = name === this.name ? this.#sources : [];
    if (sources.length || input.hasAttribute('aria-labelledby'))
      input.ariaLabelledByElements = sources.length ? sources : null;
  }

  review(): void {
    if (!this.#owner.host.isConnected) return;
    const before = [this.name, this.description, ...this.#sources];
    this.read();
    const now = [this.name, this.description, ...this.#sources];
    if (now.length !== before.length || now.some((each, index) => each !== before[index])) this.#owner.render('');
  }

  /** The elements that an attribute such as `aria-labelledby`, or its property, refers to. */
  #referredBy(relation: 'LabelledBy' | 'DescribedBy' | 'ErrorMessage'): readonly Element[] {
    const { host } = this.#owner;
    const ids = host.getAttribute(`aria-${relation.toLowerCase()}`)?.split(/\s+/);
    if (!ids) return [];
    const root = host.getRootNode() as Partial<Document>;
    this.ids.push(...ids);
    return host[`aria${relation}Elements`] ?? ids.flatMap((id) => root.getElementById?.(id) ?? []);
  }

  #labelElements(): Element[] {
    const { host, internals } = this.#owner;
    if (host.id) this.ids.push(host.id);
    // Looking for them walks the whole page, so it is done only if there could be one.
    const labels = host.id || host.closest('label') ? ([...internals.labels] as HTMLLabelElement[]) : [];
    // Firefox goes on listing a label whose `for` has changed.
    return labels.filter(({ htmlFor }) => !htmlFor || htmlFor === host.id);
  }
}
