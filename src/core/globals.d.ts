// The core is compiled without the DOM's or Node's types. These are all it takes from its host.
declare function setTimeout(callback: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const console: { warn(message: string): void };
declare const performance: { now(): number };
