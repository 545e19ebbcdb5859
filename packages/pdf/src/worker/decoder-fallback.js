// Imported by pdf.js where WebAssembly is banned. Plain JavaScript, because it is served as it is.
const name = import.meta.url.split('/').at(-1)

export default await globalThis.importPdfDecoder(name)
