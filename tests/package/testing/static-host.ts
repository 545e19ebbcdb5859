import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'

// Like many real hosts it knows few types, and sends the rest, `.mjs` and `.wasm` too, as downloads.
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/** Serves a folder below `/app/`. Tests may set `policy`, and `hidden` to a pattern of files that are gone. */
export async function startStaticHost(folder) {
  const host = { policy: undefined, hidden: undefined }
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost')
    const file = join(folder, pathname.replace(/^\/app\//, '').replace(/^$/, 'index.html'))
    if (pathname === '/favicon.ico') return response.writeHead(204).end()
    if (!pathname.startsWith('/app/') || !existsSync(file) || host.hidden?.test(file))
      return response.writeHead(404).end()
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'application/octet-stream')
    response.setHeader('X-Content-Type-Options', 'nosniff')
    if (host.policy) response.setHeader('Content-Security-Policy', host.policy)
    response.end(readFileSync(file))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return Object.assign(host, {
    url: `http://127.0.0.1:${server.address().port}/app/`,
    stop: () => server.close(),
  })
}
