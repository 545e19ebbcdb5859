import 'pdfjs-dist/legacy/build/pdf.worker.mjs'
import { drawCaptions } from './draw-captions.ts'
import { drawFrames } from './draw-frames.ts'
import { onEachDocument } from './engine-document.ts'
import { onEachWidget } from './engine-widget.ts'
import { findSignatures } from './find-signatures.ts'
import { fitEntries } from './fit-entries.ts'
import { keepFields, saveUnpictured } from './keep-fields.ts'
import { keepPages, saveAroundBrokenPages } from './keep-pages.ts'
import { knowLetters } from './know-letters.ts'
import { tellPrintedLayers } from './printed-layers.ts'
import { readValues } from './read-values.ts'
import { redirectAssets } from './redirect-assets.ts'
import { reportDamage } from './report-damage.ts'
import { supplyFonts } from './supply-fonts.ts'
import { writeChoices } from './write-choices.ts'
import { writeCopies } from './write-copies.ts'

redirectAssets()
reportDamage()
knowLetters()
onEachDocument((document) => {
  tellPrintedLayers(document)
  findSignatures(document)
  keepFields(document)
  keepPages(document)
  saveAroundBrokenPages(document)
})
onEachWidget((widget) => {
  readValues(widget)
  supplyFonts(widget)
  fitEntries(widget)
  saveUnpictured(widget)
  writeCopies(widget)
  writeChoices(widget)
  drawCaptions(widget)
  drawFrames(widget)
})

// pdf.js leaves unanswered the requests that closing a document cuts short.
self.addEventListener('unhandledrejection', (event) => {
  if (/terminated/i.test(String(event.reason?.message))) event.preventDefault()
})
