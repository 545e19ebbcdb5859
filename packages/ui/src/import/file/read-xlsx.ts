import { unzipSync } from 'fflate'
import { ImportError } from '../import-error.ts'
import { countHeadings } from './heading-key.ts'
import { findElements, unescapeXml } from './read-xml.ts'
import { HEAD_ROWS, megabytes, type Pause, type Sheet, type SheetRequest } from './sheet.ts'
import { type BookParts, readCells, readStrings } from './xlsx-cells.ts'
import { readStyles } from './xlsx-styles.ts'

const pathKey = (path: string) => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()

/** A part is unpacked into as many bytes as it declares, so a false size cannot pass the limit. */
function openArchive(bytes: Uint8Array, maxUnpackedBytes: number) {
  function unzip(filter: (name: string, size: number) => boolean) {
    try {
      return unzipSync(bytes, { filter: ({ name, originalSize }) => filter(pathKey(name), originalSize) })
    } catch {
      throw new ImportError('damagedWorkbook')
    }
  }
  const sizes = new Map<string, number>()
  let total = 0
  unzip((name, size) => {
    total += size
    sizes.set(name, size)
    return false
  })
  if (total > maxUnpackedBytes) throw new ImportError('unpackedTooLarge', megabytes(maxUnpackedBytes))
  return {
    has: (path: string) => sizes.has(path),
    read: (path: string | undefined) => Object.values(unzip((name) => name === path))[0],
  }
}

type Archive = ReturnType<typeof openArchive>

/** The parts that a part refers to. */
async function relationsOf(archive: Archive, path: string) {
  const list = archive.read(path.replace(/[^/]*$/, '_rels/$&.rels'))
  return (await findElements(list, 'Relationship')).map(({ Id, Type = '', Target }) => ({
    id: Id,
    type: Type.replace(/.*\//, ''),
    path: pathKey(decodeURI(new URL(unescapeXml(Target), `file:///${path}`).pathname)),
  }))
}

async function openBook(archive: Archive) {
  const path = (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path
  if (!path?.endsWith('.xml') || /^(word|ppt)\//.test(path)) {
    const office = path && (path.endsWith('.bin') ? 'xlsb' : path.startsWith('word') ? 'Word' : 'PowerPoint')
    throw new ImportError('otherFormat', { format: office ?? (archive.has('content.xml') ? 'ODS' : 'ZIP') })
  }
  const [xml, relations] = [archive.read(path), await relationsOf(archive, path)]
  const sheets = (await findElements(xml, 'sheet')).flatMap((attributes) => {
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]
    const part = relations.find((relation) => relation.id === id && relation.type === 'worksheet')
    const isHidden = /hidden/i.test(attributes.state ?? '')
    return part ? [{ name: unescapeXml(attributes.name), path: part.path, isHidden }] : []
  })
  if (!sheets.length || sheets.some((sheet) => !archive.has(sheet.path)))
    throw new ImportError('damagedWorkbook')
  return {
    sheets,
    is1904: /^(1|true)$/.test((await findElements(xml, 'workbookPr'))[0]?.date1904 ?? ''),
    part: (type: string) => archive.read(relations.find((relation) => relation.type === type)?.path),
  }
}

export async function readXlsx(bytes: Uint8Array, request: SheetRequest, pause: Pause): Promise<Sheet> {
  const { limits, sheet: asked, wanted } = request
  const archive = openArchive(bytes, limits.maxUnpackedBytes)
  const { sheets, is1904, part } = await openBook(archive)
  const names = sheets.map(({ name }) => name)
  const book: BookParts = {
    strings: await readStrings(part('sharedStrings'), (share) => pause(share / 5)),
    styles: await readStyles(part('styles')),
    is1904,
    limits,
  }

  /** The sheets in sight that have the most headings, in their order. */
  async function bestSheets() {
    const shown = sheets.some(({ isHidden }) => !isHidden) ? sheets.filter((s) => !s.isHidden) : sheets
    if (shown.length === 1) return shown
    const scores: number[] = []
    for (const { path } of shown) {
      const { rows } = await readCells(archive.read(path)!, book, undefined, HEAD_ROWS)
      scores.push(rows.length ? countHeadings(rows.slice(0, HEAD_ROWS), wanted) : -1)
      await pause(0.2)
    }
    const best = Math.max(...scores)
    return shown.filter((_, index) => scores[index] === best).slice(0, best > 0 ? undefined : 1)
  }

  const [chosen, ...rivals] =
    asked === undefined
      ? await bestSheets()
      : [sheets[typeof asked === 'number' ? asked - 1 : names.indexOf(asked)]]
  if (!chosen) throw new ImportError('noSuchSheet', { sheet: asked!, sheets: names.join(', ') })
  const sheet = await readCells(archive.read(chosen.path)!, book, (share) => pause(0.2 + share * 0.8))
  return { ...sheet, book: { name: chosen.name, names, rivals: rivals.map((rival) => rival!.name), is1904 } }
}
