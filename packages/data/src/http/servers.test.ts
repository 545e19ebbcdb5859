import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { Readable } from 'node:stream'
import { Hono } from 'hono'
import ts from 'typescript'
import { expect, onTestFinished, test } from 'vitest'
import { arraySource, httpSource, sourceConformance, sourceHandler } from '../index.ts'

const guide = readFileSync(new URL('../../../../docs/content/guide/data-sources.md', import.meta.url), 'utf8')

/** Runs the guide's snippet that imports from a package, and gives one of its constants. */
function runSnippet(from, result, given) {
  const code = [...guide.matchAll(/^```ts\n([^]*?)^```/gm)].find(([, text]) =>
    text.includes(`from '${from}'`),
  )[1]
  const script = ts.transpile(code.replace(/^import .*/gm, ''), { target: ts.ScriptTarget.ESNext })
  return new Function(...Object.keys(given), `${script}; return ${result}`)(...Object.values(given))
}

let current
const handle = sourceHandler(() => current, { allow: () => true })

async function expectConformance(source) {
  for (const { run } of sourceConformance(
    ({ rows, fields }) => ((current = arraySource(rows, { fields })), source),
  ))
    expect(await run()).toBe(true)
}

test("the guide's Hono route serves a source", async () => {
  const app = runSnippet('hono', 'app', { Hono, handle })
  await expectConformance(httpSource('/api/products', { fetch: app.request }))
})

test("the guide's Node server serves a source, and refuses a body of no stated length at the limit", async () => {
  const server = runSnippet('node:http', 'server', { createServer, Readable, handle })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}/`
  await expectConformance(httpSource(url))
  const body = new Blob([' '.repeat(5_000_001)]).stream()
  const reply = await fetch(url, {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'content-type': 'application/json' },
  })
  expect([reply.status, (await fetch(url)).status]).toEqual([413, 405])
  const [refusal] = await once(request(url, { method: 'TRACE' }).end(), 'response')
  expect(refusal.statusCode).toBe(400)
})
