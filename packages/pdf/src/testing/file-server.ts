import { existsSync, readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import type { Plugin } from 'vite'
import { pdfjsFolder } from '../../../../tooling/pdf-assets.ts'

/** Real documents from outside the project. Tests that need them are skipped where they are absent. */
export const samplesFolder = join(import.meta.dirname, '../../../../../shared/pdf-samples')

interface StoredFile {
  bytes: Buffer
  /** The range of each request. */
  log: string[]
  edition: number
  /** How the next requests fail: with a status, or by `drop` or `hang`. */
  fault?: { how: string; times: number }
  /** Sends the rest of a download that is `held` until another request has been answered. */
  release?: () => void
}

function fail(response: ServerResponse, how: string) {
  if (how === 'drop') response.writeHead(206, { 'Content-Length': 1000 }).write('x', () => response.destroy())
  else if (how !== 'hang') response.writeHead(Number(how)).end()
}

function sendFile(
  file: StoredFile,
  request: IncomingMessage,
  response: ServerResponse,
  query: URLSearchParams,
) {
  const { log, fault } = file
  const bytes = query.has('gzip') ? gzipSync(file.bytes, { level: 0 }) : file.bytes
  log.push(request.headers.range ?? 'all')
  const { release } = file
  file.release = undefined
  if (release) response.once('close', () => setTimeout(release, 100))
  if (fault && fault.times-- > 0) return fail(response, fault.how)
  if (query.has('once') && log.length > 1) return response.writeHead(403).end()
  if (query.has('gzip')) response.setHeader('Content-Encoding', 'gzip')
  if (query.has('token') && request.headers.authorization !== query.get('token'))
    return response.writeHead(401).end()
  if (query.has('cookie') && !request.headers.cookie?.includes(query.get('cookie')!))
    return response.writeHead(403).end()
  if (query.has('status')) return response.writeHead(Number(query.get('status'))).end()
  response.setHeader('Accept-Ranges', 'bytes')
  response.setHeader('Cache-Control', query.has('cached') ? 'max-age=3600' : 'no-store')
  response.setHeader('ETag', `"${file.edition}"`)

  const [, first, last] = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? []
  if (Number(first) >= bytes.length) return response.writeHead(416).end()
  if (query.has('most')) {
    const from = Number(first ?? query.get('from'))
    const part = bytes
      .subarray(from, last ? Number(last) + 1 : undefined)
      .subarray(0, Number(query.get('most')))
    return response
      .writeHead(206, { 'Content-Range': `bytes ${from}-${from + part.length - 1}/${bytes.length}` })
      .end(part)
  }
  if (first && !query.has('ignore-ranges'))
    return response
      .writeHead(206, { 'Content-Range': `bytes ${first}-${last}/${bytes.length}` })
      .end(bytes.subarray(Number(first), Number(last) + 1))
  response.writeHead(200, { 'Content-Length': bytes.length })
  const part = bytes.subarray(0, bytes.length / 4)
  if (query.has('stall')) response.write(part)
  else if (query.has('break')) response.write(part, () => setTimeout(() => response.destroy(), 200))
  else if (query.has('held')) {
    response.write(part)
    file.release = () => response.end(bytes.subarray(part.length))
  } else if (query.has('slow'))
    response.write(part, () => setTimeout(() => response.end(bytes.subarray(part.length)), 1500))
  else response.end(bytes)
}

/** Lets browser tests put a file at `/__files/<name>` and get it back in the ways that real servers send one. */
export function fileServer(): Plugin {
  const files = new Map<string, StoredFile>()

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
    const file = files.get(pathname)
    if (request.method === 'PUT') {
      files.set(pathname, { bytes: await buffer(request), log: [], edition: (file?.edition ?? 0) + 1 })
      return response.end()
    }
    if (!file) response.writeHead(404).end()
    else if (request.method === 'PATCH') {
      file.fault = { how: searchParams.get('how')!, times: Number(searchParams.get('times')) }
      response.end()
    } else if (searchParams.has('log')) response.end(JSON.stringify(file.log))
    else sendFile(file, request, response, searchParams)
  }

  /** The same files on another origin, which hides all headers but the one that offers ranges. */
  let elsewhere: Promise<number> | undefined
  function listenElsewhere() {
    const server = createServer((request, response) => {
      response.setHeader('Access-Control-Allow-Origin', '*')
      response.setHeader('Access-Control-Expose-Headers', 'Accept-Ranges')
      void handle(request, response)
    })
    server.on('connection', (socket) => socket.unref()).unref()
    return new Promise<number>((resolve) =>
      server.listen(0, '127.0.0.1', () => resolve((server.address() as AddressInfo).port)),
    )
  }

  return {
    name: 'strapvue:test-files',
    configureServer({ middlewares }) {
      // The file that the package ships. Vite's own copy, with its source map, is parsed anew for each document.
      const worker = readFileSync(join(pdfjsFolder, 'legacy/build/pdf.worker.min.mjs'))
      middlewares.use((request, response, next) =>
        /\/pdfjs-dist_legacy_build_pdf_+worker_+mjs\.js/.test(request.url!)
          ? response
              .writeHead(200, { 'Content-Type': 'text/javascript', 'Cache-Control': 'max-age=3600' })
              .end(worker)
          : next(),
      )
      middlewares.use('/__samples', (request, response) => {
        const path = join(samplesFolder, basename(request.url!))
        if (existsSync(path)) response.end(readFileSync(path))
        else response.writeHead(404).end()
      })
      middlewares.use('/__files', handle)
      middlewares.use('/__elsewhere', async (_, response) =>
        response.end(`http://127.0.0.1:${await (elsewhere ??= listenElsewhere())}`),
      )
    },
  }
}
