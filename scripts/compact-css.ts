const CSS_TEMPLATE = /\bcss ?`([^`]*)`/g;
const QUOTED = /('[^']*'|"[^"]*")/;

/** Strips comments and spaces from the `css` templates of a module, since a bundler's minifier leaves strings alone. */
export function compactCssTemplates(source: string): string {
  return source.replace(CSS_TEMPLATE, (_match, text: string) => `css\`${compact(text)}\``);
}

function compact(text: string): string {
  const pieces = text.replace(/\/\*.*?\*\//gs, '').split(QUOTED);
  const squeeze = (piece: string): string =>
    piece
      .replace(/\s+/g, ' ')
      .replace(/ ?([{;,>]) ?/g, '$1')
      .replace(/([:(]) /g, '$1')
      .replace(/[; ]+}/g, '}')
      // The space after an interpolation may separate two values, so only that after a block goes.
      .replace(/(?<!\$\{[^{}]*)} /g, '}');
  return pieces
    .map((piece, index) => (index % 2 ? piece : squeeze(piece)))
    .join('')
    .trim();
}
