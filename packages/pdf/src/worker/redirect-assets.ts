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
  self.fetch = async (url, options) => {
    const name = assetName(url)
    if (!name) return fetch(url, options)
    const response = await (ASSETS[name] &&
      fetch(ASSETS[name], { signal: AbortSignal.timeout(LONGEST_FETCH) }).catch(() => undefined))
    if (response && isFile(response.status, response.headers.get('Content-Type'))) return response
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
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ String(ASSETS[name]))).default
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
