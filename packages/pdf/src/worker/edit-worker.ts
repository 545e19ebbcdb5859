// Writes marks and rearranges pages. It is a worker of its own, so that a reader that only reads never loads it.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs'
import { onEachDocument } from './engine-document.ts'
import { findSignatures } from './find-signatures.ts'
import { keepCatalog } from './keep-catalog.ts'
import { keepPages } from './keep-pages.ts'
import { writePatches } from './write-patches.ts'

onEachDocument((document) => {
  writePatches(document)
  findSignatures(document)
  keepPages(document)
})
keepCatalog()
