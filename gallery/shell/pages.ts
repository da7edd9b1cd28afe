/** A file of a page's folder. It is shown running beside its own source. */
export interface ExampleModule {
  readonly markup: string;
  /** Runs once the markup is in `stage`. The signal aborts when the visitor leaves the page. */
  start?(stage: HTMLElement, signal: AbortSignal): void | Promise<void>;
}

export interface Example {
  /** The file's name without `.ts`, and the id of its section. */
  readonly file: string;
  readonly title: string;
  readonly note: string;
  /** Puts the source below the example and not beside it. */
  readonly wide?: boolean;
}

/** What `pages/<slug>/page.ts` exports as `page`. */
export interface Page {
  readonly title: string;
  readonly lead: string;
  /** The place in the navigation. */
  readonly order: number;
  readonly examples?: readonly Example[];
  /** For an application with a document of its own. */
  readonly href?: string;
}

export interface ListedPage extends Page {
  readonly slug: string;
  readonly href: string;
}

const definitions = import.meta.glob<Page>('../pages/*/page.ts', { eager: true, import: 'page' });
const modules = import.meta.glob<ExampleModule>(['../pages/*/*.ts', '!**/page.ts']);
const sources = import.meta.glob<string>(['../pages/*/*.ts', '!**/page.ts'], { query: '?raw', import: 'default' });

export const pages: readonly ListedPage[] = Object.entries(definitions)
  .map(([path, page]) => {
    const slug = path.split('/').at(-2) as string;
    return { slug, href: `#/${slug}`, ...page };
  })
  .sort((a, b) => a.order - b.order);

export async function loadExample(slug: string, file: string): Promise<ExampleModule & { source: string }> {
  const path = `../pages/${slug}/${file}.ts`;
  const [module, source] = await Promise.all([modules[path]?.(), sources[path]?.()]);
  if (!module || !source) throw new Error(`The page ${slug} lists ${file}, which has no file`);
  return { ...module, source };
}
