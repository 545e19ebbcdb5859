import { existsSync, readFileSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { basename, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { Plugin } from 'vite'

/** Real documents from outside the project. Tests that need them are skipped where they are absent. */
export const samplesFolder = join(import.meta.dirname, '../../../../../shared/pdf-samples')

interface StoredFile {
  bytes: Buffer
  /** The range of each request. */
  log: string[]
}

function sendFile(
  file: StoredFile,
  request: IncomingMessage,
  response: ServerResponse,
  query: URLSearchParams,
) {
  const { bytes, log } = file
  log.push(request.headers.range ?? 'all')
  if (query.has('token') && request.headers.authorization !== query.get('token'))
    return response.writeHead(401).end()
  if (query.has('cookie') && !request.headers.cookie?.includes(query.get('cookie')!))
    return response.writeHead(403).end()
  if (query.has('status')) return response.writeHead(Number(query.get('status'))).end()
  response.setHeader('Accept-Ranges', 'bytes').setHeader('Cache-Control', 'no-store')

  const [, first, last] = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? []
  if (first && !query.has('ignore-ranges'))
    return response
      .writeHead(206, { 'Content-Range': `bytes ${first}-${last}/${bytes.length}` })
      .end(bytes.subarray(Number(first), Number(last) + 1))
  response.writeHead(200, { 'Content-Length': bytes.length })
  const part = bytes.subarray(0, bytes.length / 4)
  if (query.has('stall')) response.write(part)
  else if (query.has('break')) response.write(part, () => setTimeout(() => response.destroy(), 200))
  else response.end(bytes)
}

/** Lets browser tests put a file at `/__files/<name>` and get it back in the ways that real servers send one. */
export function fileServer(): Plugin {
  const files = new Map<string, StoredFile>()
  return {
    name: 'strapvue:test-files',
    configureServer({ middlewares }) {
      middlewares.use('/__samples', (request, response) => {
        const path = join(samplesFolder, basename(request.url!))
        if (existsSync(path)) response.end(readFileSync(path))
        else response.writeHead(404).end()
      })
      middlewares.use('/__files', async (request, response) => {
        const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
        if (request.method === 'PUT') {
          files.set(pathname, { bytes: await buffer(request), log: [] })
          return response.end()
        }
        const file = files.get(pathname)
        if (!file) response.writeHead(404).end()
        else if (searchParams.has('log')) response.end(JSON.stringify(file.log))
        else sendFile(file, request, response, searchParams)
      })
    },
  }
}
