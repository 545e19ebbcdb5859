import { ASSETS } from './assets.ts'

// A page waits for its fonts and decoders.
const LONGEST_FETCH = 60_000

const assetName = (url: unknown) => /\?asset=\/(.+)$/.exec(String(url))?.[1]

// pdf.js would only log this and leave the page white.
const reportMissing = (missingAsset: string) => self.postMessage({ missingAsset })

// Hosts of single-page apps answer every unknown address with the app.
const isFile = (status: number, type: string | null) => status === 200 && !type?.startsWith('text/html')

function redirectFetch() {
  const { fetch } = self

  /** The body is read here, since it too may break off. */
  async function fetchWhole(url: URL) {
    const response = await fetch(url, { signal: AbortSignal.timeout(LONGEST_FETCH) })
    if (isFile(response.status, response.headers.get('Content-Type')))
      return new Response(await response.arrayBuffer(), response)
  }

  self.fetch = async (url, options) => {
    const name = assetName(url)
    if (!name) return fetch(url, options)
    const response = await (ASSETS[name] && fetchWhole(ASSETS[name]).catch(() => undefined))
    if (response) return response
    reportMissing(name)
    throw new Error(`Cannot load ${name}`)
  }
}

/** Colour profiles and their converter are read synchronously. */
function redirectRequests() {
  self.XMLHttpRequest = class extends XMLHttpRequest {
    #name?: string

    override open(method: string, url: string | URL, async = true) {
      this.#name = assetName(url)
      super.open(method, ASSETS[this.#name ?? ''] ?? url, async)
      this.timeout = LONGEST_FETCH
    }

    override send() {
      try {
        super.send()
      } finally {
        if (this.#name && !isFile(this.status, this.getResponseHeader('Content-Type')))
          reportMissing(this.#name)
      }
    }
  }
}

async function importPdfDecoder(name: string): Promise<unknown> {
  try {
    const loading = import(/* @vite-ignore */ /* webpackIgnore: true */ String(ASSETS[name]))
    const givingUp = new Promise<never>((_, reject) =>
      setTimeout(reject, LONGEST_FETCH, new Error(`Cannot load ${name}`)),
    )
    return (await Promise.race([loading, givingUp])).default
  } catch (error) {
    reportMissing(name)
    throw error
  }
}

/** Leads the worker's requests for fonts, character maps and decoders to the app's own copies. */
export function redirectAssets(): void {
  redirectFetch()
  redirectRequests()
  Object.assign(self, { importPdfDecoder })
}
