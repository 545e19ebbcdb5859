import { degrees, PDFDocument, PDFHexString, PDFName, PDFString, StandardFonts } from '@cantoo/pdf-lib'

// A red square of 8 by 8 pixels, encoded with OpenJPEG's opj_compress.
const RED_JPEG_2000 =
  'AAAADGpQICANCocKAAAAFGZ0eXBqcDIgAAAAAGpwMiAAAAAtanAyaAAAABZpaGRyAAAACAAAAAgAAwcHAAAAAAAPY29scgEAAAAAABAAAACYanAyY/9P/1EALwAAAAAACAAAAAgAAAAAAAAAAAAAAAgAAAAIAAAAAAAAAAAAAwcBAQcBAQcBAf9SAAwAAAABAQAEBAAB/1wABEBA/2QABQABeP+QAAoAAAAAAEAAAf+Tx9QYEVBUr4I9SAABhIS/gN+A+BQAXKJ9tpAAAwkI1QoYSEhAaAYSEe4YMJCQgNAMJCP/2Q=='

export const LETTER = [612, 792]

/** A document whose pages say "Page 1", "Page 2" and so on. `edit` adds to it. */
export async function makePdf({ pages = 3, size = LETTER, edit, save } = {}) {
  const pdf = await PDFDocument.create()
  const font = await pdf.embedFont(StandardFonts.Helvetica)
  for (let number = 1; number <= pages; number++)
    pdf.addPage(size).drawText(`Page ${number}`, { x: 72, y: size[1] - 100, size: 32, font })
  await edit?.(pdf, font)
  return pdf.save(save)
}

export function addAnnotation(pdf, pageNumber, entries) {
  const annotation = pdf.context.obj({ Type: 'Annot', Border: [0, 0, 0], ...entries })
  pdf.getPage(pageNumber - 1).node.addAnnot(pdf.context.register(annotation))
}

export const destination = (pdf, pageNumber, top = null) => [
  pdf.getPage(pageNumber - 1).ref,
  'XYZ',
  null,
  top,
  null,
]

export const addLink = (pdf, row, entries) =>
  addAnnotation(pdf, 1, { Subtype: 'Link', Rect: [72, 640 - 30 * row, 300, 660 - 30 * row], ...entries })

export const uriAction = (uri) => ({ A: { S: 'URI', URI: PDFString.of(uri) } })

/** Each item is `[title, page, children]`. Those with children start closed. */
export function addOutline(pdf, items) {
  const { context } = pdf
  function level(entries, Parent) {
    const refs = entries.map(() => context.nextRef())
    entries.forEach(([title, page, children], index) => {
      const below = children && { ...level(children, refs[index]), Count: -children.length }
      const entry = {
        Title: PDFHexString.fromText(title),
        Parent,
        Next: refs[index + 1],
        Dest: destination(pdf, page),
      }
      context.assign(refs[index], context.obj({ ...entry, ...below }))
    })
    return { First: refs[0], Last: refs.at(-1) }
  }
  const root = context.nextRef()
  context.assign(root, context.obj(level(items, root)))
  pdf.catalog.set(PDFName.of('Outlines'), root)
}

/** Labels the first `count` pages i, ii, iii…, and the rest from 1. */
export const addRomanLabels = (pdf, count) =>
  pdf.catalog.set(PDFName.of('PageLabels'), pdf.context.obj({ Nums: [0, { S: 'r' }, count, { S: 'D' }] }))

function rawPage(content, resources) {
  return makePdf({
    pages: 0,
    edit(pdf) {
      const { context } = pdf
      const { node } = pdf.addPage([300, 300])
      node.set(PDFName.of('Resources'), context.obj(resources(context)))
      node.set(PDFName.of('Contents'), context.register(context.stream(content)))
    },
  })
}

/** Says 中文 in a font that is not embedded, so that it needs a character map. */
export const chinesePdf = () =>
  rawPage('BT /F 100 Tf 40 120 Td <D6D0CEC4> Tj ET', () => {
    const BaseFont = 'STSong-Light'
    const glyphs = {
      Type: 'Font',
      Subtype: 'CIDFontType0',
      BaseFont,
      CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('GB1'), Supplement: 2 },
      FontDescriptor: {
        Type: 'FontDescriptor',
        FontName: BaseFont,
        Flags: 6,
        FontBBox: [0, -200, 1000, 900],
      },
    }
    return {
      Font: {
        F: { Type: 'Font', Subtype: 'Type0', BaseFont, Encoding: 'GBK-EUC-H', DescendantFonts: [glyphs] },
      },
    }
  })

/** A page that one red JPEG 2000 image covers. */
export const jpeg2000Pdf = () =>
  rawPage('300 0 0 300 0 0 cm /I Do', (context) => {
    const bytes = Uint8Array.from(atob(RED_JPEG_2000), (character) => character.charCodeAt(0))
    const image = {
      Subtype: 'Image',
      Width: 8,
      Height: 8,
      ColorSpace: 'DeviceRGB',
      BitsPerComponent: 8,
      Filter: 'JPXDecode',
    }
    return { XObject: { I: context.register(context.stream(bytes, image)) } }
  })

/** Three signs in a standard font that no system has. */
export const dingbatsPdf = () =>
  rawPage('BT /F 90 Tf 30 120 Td (Hln) Tj ET', () => ({
    Font: { F: { Type: 'Font', Subtype: 'Type1', BaseFont: 'ZapfDingbats' } },
  }))

/** A page filled with cyan ink. */
export const cyanPdf = () => rawPage('1 0 0 0 k 0 0 300 300 re f', () => ({}))

export const lockedPdf = (userPassword) =>
  makePdf({ edit: (pdf) => pdf.encrypt({ userPassword, ownerPassword: 'owner' }) })

export const rotatedPdf = (angle) =>
  makePdf({ pages: 1, edit: (pdf) => pdf.getPage(0).setRotation(degrees(angle)) })

/** Three pages, and 3 MB that nothing on them needs. */
export const bulkyPdf = () =>
  makePdf({ edit: ({ context }) => context.register(context.stream(new Uint8Array(3_000_000).fill(32))) })
