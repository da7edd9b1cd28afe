import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { create } from './dom.js';

for (const [name, language] of Object.entries({ css, typescript, xml })) hljs.registerLanguage(name, language);

/** Highlighted code in a box that the keyboard can scroll. */
export function sourceView(source: string, name: string, language = 'typescript'): HTMLElement {
  const code = create('code', { innerHTML: hljs.highlight(source.trim(), { language }).value });
  return create('pre', { className: 'source', tabIndex: 0, role: 'group', ariaLabel: `Source of ${name}` }, code);
}
