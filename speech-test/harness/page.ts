import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { PAGE_SCRIPT } from './build.js';
import { until } from './wait.js';

const FILES: Record<string, readonly [type: string, path: string]> = {
  '/': ['text/html', 'speech-test/page/index.html'],
  '/page.js': ['text/javascript', PAGE_SCRIPT],
};

/** Serves the test page and runs code in it. The page asks for each task by sending the outcome of the last. */
export class Page {
  readonly #server = createServer((request, response) => this.#serve(request, response));
  #asking: { readonly outcome: { value?: unknown; error?: string }; readonly response: ServerResponse } | undefined;

  /** Gives the page's address. */
  async serve(): Promise<string> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
  }

  async run<A, R>(task: (argument: A) => R, argument?: A): Promise<Awaited<R>> {
    await until('the page to load', () => this.#asking, 90_000);
    this.#asking?.response.end(`(${task})(${JSON.stringify(argument)})`);
    this.#asking = undefined;
    await until(`the page to finish ${task}`, () => this.#asking);
    return this.#outcome() as Awaited<R>;
  }

  close(): void {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  #outcome(): unknown {
    const { value, error } = this.#asking?.outcome ?? {};
    if (error) throw new Error(`In the page: ${error}`);
    return value;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const file = FILES[request.url ?? ''];
    if (file) response.setHeader('Content-Type', `${file[0]}; charset=utf-8`).end(readFileSync(file[1]));
    else if (request.url === '/task') this.#asking = { outcome: JSON.parse(await text(request)), response };
    else response.writeHead(404).end();
  }
}
