import { drawnChildren } from './flat-tree.js';

const UNSPOKEN = '[aria-hidden=true],[hidden],script,style';

/** The words that CSS adds before or after an element's own. After a slash comes what is spoken in their place. */
function generatedText(element: Element, side: string): string {
  const tokens: string[] = getComputedStyle(element, side).content?.match(/url\(.*?\)|"(\\.|[^"])*"|\//g) ?? [];
  const strings = tokens.slice(tokens.indexOf('/') + 1).filter((token) => token[0] === '"');
  return strings.map((string) => string.slice(1, -1).replace(/\\(.)/g, '$1')).join('');
}

/** What an element says in place of its content, if anything. */
function ownText(element: Element): string | null | undefined {
  const { localName, type, value } = element as HTMLInputElement;
  if (localName === 'select') return (element as HTMLSelectElement).selectedOptions[0]?.text;
  if (/^(input|textarea)$/.test(localName) && !/checkbox|radio|hidden|password/.test(type)) return value;
  return element.getAttribute('aria-label')?.trim() || element.getAttribute('alt');
}

/**
 * The text of some labels, as a browser reads it for a native input. The control, which a label may wrap, is left out.
 * @param styled Whether to ask for styles too, which tell of more that is hidden or added, but must first be computed.
 */
export function textOf(labels: readonly Node[], control: Element, styled: boolean): string {
  const read = (node: Node, outer?: CSSStyleDeclaration | false): string => {
    if (node.nodeType === Node.TEXT_NODE) return (node as Text).data;
    if (node.nodeType !== Node.ELEMENT_NODE) return '';
    const element = node as Element;
    const isLabel = labels.includes(node);
    if (node === control) return (isLabel && control.getAttribute('aria-label')) || ' ';
    const style = styled && getComputedStyle(element);
    // A label that is itself hidden still names, and so does what is hidden only along with it.
    const isUnseen =
      style &&
      outer &&
      !element.matches('title') &&
      (style.display === 'none' || (style.visibility === 'hidden' && outer.visibility !== 'hidden'));
    if (!isLabel && (isUnseen || element.matches(UNSPOKEN))) return '';
    const own = ownText(element);
    if (own || element.matches('br')) return ` ${own ?? ''} `;
    const [before, after] = style ? ['::before', '::after'].map((side) => generatedText(element, side)) : [];
    const content = [before, ...drawnChildren(node).map((child) => read(child, style)), after].join('');
    const text = content.trim() ? content : (element.getAttribute('title') ?? content);
    return style && /^(block|flex|grid|list|table|inline-)/.test(style.display) ? ` ${text} ` : text;
  };
  return labels
    .map((label) => read(label))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
