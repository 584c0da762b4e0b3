import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

const TYPES = { md: 'text/markdown', txt: 'text/plain', xml: 'application/xml', gz: 'application/gzip' };

/** Serves `routes` on loopback until the test ends. A route is a body or a handler, and may be changed later. */
export async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const seen = { path: request.url, headers: request.headers, time: performance.now(), status: 0 };
    requests.push(seen);
    response.on('finish', () => Object.assign(seen, { status: response.statusCode }));
    const route = routes[request.url] ?? routes[decodeURI(pathname)] ?? routes['*'];
    if (typeof route === 'function') return route(request, response);
    if (route === undefined) return response.writeHead(404).end();
    const etag = `"${createHash('sha1').update(route).digest('hex')}"`;
    if (request.headers['if-none-match'] === etag) return response.writeHead(304).end();
    return response
      .writeHead(200, { etag, 'content-type': TYPES[pathname.split('.').at(-1)] ?? 'text/html' })
      .end(route);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, routes, requests, close, paths: () => requests.map(({ path }) => path) };
}

export function redirect(location, status = 302) {
  return (_, response) => response.writeHead(status, { location }).end();
}

export function status(code, headers = {}) {
  return (_, response) => response.writeHead(code, headers).end();
}

/** A page whose menu leads to `links`. */
export function page(title, links = [], body = `<p>All about ${title}.</p>`) {
  const menu = links.map((href) => `<a href="${href}">${href}</a>`).join(' ');
  return `<!doctype html><title>${title} | Acme 1.2</title><nav>${menu}</nav><main><h1>${title}</h1>${body}</main>`;
}
