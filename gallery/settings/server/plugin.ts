import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Plugin, PreviewServer, ViteDevServer } from 'vite';
import { API, type Section } from '../protocol.js';
import { Account } from './account.js';
import { CONDITIONS, checkPatch, Refusal, SECTIONS } from './checks.js';

const MOST_BYTES = 16_000;
const MOST_ACCOUNTS = 1000;

async function readBody(request: IncomingMessage): Promise<unknown> {
  if (!(Number(request.headers['content-length']) <= MOST_BYTES))
    throw new Refusal(413, `A request must state its length, which is at most ${MOST_BYTES} bytes.`);
  return json(request).catch(() => Promise.reject(new Refusal(400, 'The request is not JSON.')));
}

function stream(account: Account, response: ServerResponse): void {
  response.setHeader('Content-Type', 'text/event-stream');
  response.on(
    'close',
    account.listen((push) => response.write(`data: ${JSON.stringify(push)}\n\n`)),
  );
}

async function answer(
  account: Account,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const route = `${request.method} /${path}`;
  const [, record, section = ''] = /^PATCH \/workspaces\/([^/]+)\/([^/]+)$/.exec(route) ?? [];
  if (route === 'GET /events') return stream(account, response);
  if (route === 'GET /')
    return void response.setHeader('Content-Type', 'application/json').end(JSON.stringify(account.state));
  if (route === 'PATCH /conditions') account.setConditions(checkPatch(await readBody(request), CONDITIONS));
  else if (record && Object.hasOwn(SECTIONS, section))
    await account.save(record, section as Section, checkPatch(await readBody(request), SECTIONS[section as Section]));
  else throw new Refusal(404, `There is no ${route}.`);
  response.writeHead(204).end();
}

/** The server of Settings. Below `API`, a path begins with the name of an account, which is made at its first use. */
export function settingsServer(): Plugin {
  const accounts = new Map<string, Account>();

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, name = '', ...path] = (request.url ?? '').replace(/\?.*/, '').split('/');
    response.setHeader('Cache-Control', 'no-store');
    try {
      if (!accounts.has(name) && accounts.size >= MOST_ACCOUNTS)
        throw new Refusal(507, 'There is no room for another account.');
      const account = accounts.get(name) ?? new Account();
      accounts.set(name, account);
      await answer(account, path.join('/'), request, response);
    } catch (error) {
      const status = error instanceof Refusal ? error.status : 500;
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end((error as Error).message);
    }
  }

  const mount = ({ middlewares }: ViteDevServer | PreviewServer): void => void middlewares.use(API, handle);
  return { name: 'settings-server', configureServer: mount, configurePreviewServer: mount };
}
