import { expect, test } from 'vitest';
import { compactCssTemplates } from './compact-css.js';

test('comments and spare spaces go, and those with a meaning stay', () => {
  const source =
    "const a = css `\n  /* it's why */\n  .a :is(.b, .c) > i {\n content: 'x,  y'; top: calc(1px + 2px);\n }\n .d { margin: 1px 0; }`; f(1,  2);";
  expect(compactCssTemplates(source)).toBe(
    "const a = css`.a :is(.b,.c)>i{content:'x,  y';top:calc(1px + 2px)}.d{margin:1px 0}`; f(1,  2);",
  );
});
