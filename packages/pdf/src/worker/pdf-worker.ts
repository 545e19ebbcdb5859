import 'pdfjs-dist/legacy/build/pdf.worker.mjs'
import { redirectAssets } from './redirect-assets.ts'

redirectAssets()
