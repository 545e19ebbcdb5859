import 'pdfjs-dist/legacy/build/pdf.worker.mjs'
import { redirectAssets } from './redirect-assets.ts'
import { reportDamage } from './report-damage.ts'

redirectAssets()
reportDamage()

// pdf.js leaves unanswered the requests that closing a document cuts short.
self.addEventListener('unhandledrejection', (event) => {
  if (/terminated/i.test(String(event.reason?.message))) event.preventDefault()
})
