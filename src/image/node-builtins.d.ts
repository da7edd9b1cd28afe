// Node's own types would add its globals to all of the source, which must not use them.

declare module 'node:fs/promises' {
  export function readFile(path: string | URL): Promise<Uint8Array<ArrayBuffer>>;
}

declare module 'node:module' {
  export function createRequire(url: string): (name: string) => unknown;
}

declare module 'node:path' {
  export function join(...segments: string[]): string;
}
