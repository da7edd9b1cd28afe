import { readFileSync } from 'node:fs';

interface PackageJson {
  readonly name: string;
  readonly exports: Readonly<Record<string, string | { readonly default: string }>>;
}

export interface EntryPoint {
  /** As a user imports it, such as `detent/slider`. */
  readonly specifier: string;
  /** From the root of the package. */
  readonly file: string;
}

export function entryPoints(): EntryPoint[] {
  const { name, exports }: PackageJson = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries(exports).map(([path, target]) => ({
    specifier: name + path.slice(1),
    file: (typeof target === 'string' ? target : target.default).slice('./'.length),
  }));
}
