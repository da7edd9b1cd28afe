import type { SaveContext } from 'detent/core';
import { API, type Patch, type Push } from './protocol.js';

const CLIENT_KEY = 'detent-settings-client';

const account = new URLSearchParams(location.search).get('account') || 'demo';
const base = `${API}/${encodeURIComponent(account)}`;
// It outlasts a reload, so that the server can put the old page's last saves before the new page's first.
const client = localStorage.getItem(CLIENT_KEY) ?? Math.random().toString(36).slice(2);
localStorage.setItem(CLIENT_KEY, client);

/** Sends a group's changes, and rejects if the server has not stored them. */
export async function patch(path: string, { changes, sequence, closing }: SaveContext<object>): Promise<void> {
  const response = await fetch(`${base}/${path}`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ changes, client, sequence, closing } satisfies Patch),
    // Not only when closing: WebKit fails other requests as soon as a navigation starts, before the page hears of it.
    keepalive: true,
  }).catch(() => Promise.reject(new Error('The server cannot be reached.')));
  if (!response.ok) throw new Error(await response.text());
}

/** The browser connects again by itself, and the server then pushes everything. */
export function listen(onPush: (push: Push) => void, onConnection: (isOpen: boolean) => void): void {
  const events = new EventSource(`${base}/events`);
  events.onmessage = ({ data }) => onPush(JSON.parse(data));
  events.onopen = () => onConnection(true);
  events.onerror = () => onConnection(false);
}
