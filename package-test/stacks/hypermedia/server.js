import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const FILES = {
  '/detent.js': 'detent/dist/bundle.js',
  '/preflight.css': 'detent/dist/preflight.css',
  '/turbo.js': '@hotwired/turbo/dist/turbo.es2017-esm.js',
  '/htmx.js': 'htmx.org/dist/htmx.esm.js',
};

/** The server takes no price above 1500. */
let order = { from: 200, to: 900 };

const page = (library, body) => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shop</title>
  <meta name="turbo-refresh-method" content="morph"><link rel="stylesheet" href="/preflight.css">
  <script type="module" src="/detent.js"></script><script type="module" src="/${library}.js"></script>
  </head><body>${body}</body></html>`;

const price = ({ from, to }, attributes = '') => `<dt-slider id="price" label="Price" ${attributes}>
  <input type="range" id="from" name="from" max="2000" step="100" value="${from}" aria-label="From">
  <input type="range" id="to" name="to" max="2000" step="100" value="${to}" aria-label="To">
</dt-slider>`;

const output = (state) => `<output>${JSON.stringify(state).replaceAll('<', '&lt;')}</output>`;

function answer({ pathname, searchParams }) {
  if (pathname === '/turbo') {
    const form = `<form method="post">${price(order, 'commit="confirm"')}<button>Send</button></form>`;
    return page('turbo', `${form}<a href="/about">About</a>${output(order)}`);
  }
  if (pathname === '/htmx') {
    const ask = 'hx-get="/results" hx-trigger="change" hx-target="output" hx-swap="outerHTML"';
    const search = `<dt-entry label="Search" commit="debounce" commit-delay="60000"><input name="q" ${ask}></dt-entry>`;
    return page('htmx', `<form ${ask}>${price({ from: 200, to: 900 })}</form>${search}${output({})}`);
  }
  return pathname === '/results' ? output({ query: `${searchParams}` }) : page('turbo', '<h1>About</h1>');
}

createServer(async (request, response) => {
  const url = new URL(request.url, 'http://localhost');
  const file = FILES[url.pathname];
  if (file) {
    response.writeHead(200, { 'content-type': file.endsWith('.css') ? 'text/css' : 'text/javascript' });
    response.end(readFileSync(`node_modules/${file}`));
  } else if (request.method === 'POST') {
    const sent = new URLSearchParams((await request.toArray()).join(''));
    order = { from: Number(sent.get('from')), to: Math.min(Number(sent.get('to')), 1500), sent: `${sent}` };
    response.writeHead(303, { location: '/turbo' }).end();
  } else {
    response.writeHead(200, { 'content-type': 'text/html' }).end(answer(url));
  }
}).listen(process.env.PORT, process.env.HOST);
