/** CSS that every element of a kind shares. A sheet belongs to one document, so each document gets its own. */
export class Styles {
  readonly #sheets = new WeakMap<Document, CSSStyleSheet>();
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Undefined in a document with no window, such as a template's, which cannot adopt sheets. */
  sheetFor(document: Document): CSSStyleSheet | undefined {
    let sheet = this.#sheets.get(document);
    if (!sheet && document.defaultView) {
      sheet = new document.defaultView.CSSStyleSheet();
      // The jsdom that Jest brings cannot fill a sheet.
      sheet.replaceSync?.(this.#text);
      this.#sheets.set(document, sheet);
    }
    return sheet;
  }
}

/** The sheet with a root's accent, which outlasts a change of its other styles. */
const tints = new WeakMap<ShadowRoot, Styles | undefined>();

export function adoptStyles(root: ShadowRoot, styles: readonly (Styles | undefined)[]): void {
  root.adoptedStyleSheets = [...styles, tints.get(root)].flatMap((each) => each?.sheetFor(root.ownerDocument) ?? []);
}

export function adoptTint(root: ShadowRoot, tint: Styles | undefined): void {
  const [old, next] = [tints.get(root), tint].map((each) => each?.sheetFor(root.ownerDocument));
  tints.set(root, tint);
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== old).concat(next ?? []);
}
