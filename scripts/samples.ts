import { readdirSync, readFileSync } from 'node:fs';

export interface Sample {
  /** The page and the line, such as `slider-12`. */
  readonly name: string;
  readonly language: string;
  readonly code: string;
}

/** Every fenced block of the README and the manual. */
export function docSamples(): Sample[] {
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  return ['README.md', ...pages.map((file) => `docs/${file}`)].flatMap((path) => {
    const text = readFileSync(path, 'utf8');
    return [...text.matchAll(/^```(\w+)\r?\n(.*?)^```/gms)].map(({ 1: language = '', 2: code = '', index }) => ({
      name: `${path.replace(/^docs\/|\.md$/g, '')}-${text.slice(0, index).split('\n').length}`,
      language,
      code,
    }));
  });
}
