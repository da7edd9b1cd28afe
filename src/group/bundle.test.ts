import { build } from 'vite';
import { expect, test } from 'vitest';

/** The files that a bundler takes in for an entry point. */
async function modulesOf(entry) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' } },
  });
  return output.flatMap((chunk) => chunk.moduleIds ?? []).map((id) => id.replace(process.cwd(), ''));
}

test('the slider, the entry and the group each bring in nothing of the others', async () => {
  const parts = {
    slider: [/^\/src\/slider\//],
    entry: [/^\/src\/entry\//, /@internationalized\/number/],
    group: [/^\/src\/group\//, /^\/src\/core\/edit\/history/, /^\/src\/dom\/guest/],
  };
  for (const [name, own] of Object.entries(parts)) {
    const modules = await modulesOf(`src/${name}/index.ts`);
    const found = Object.values(parts)
      .flat()
      .filter((pattern) => modules.some((id) => pattern.test(id)));
    expect(found, name).toEqual(own);
  }
});
