import { shallowReactive } from 'vue'
import type { Session } from '../engine/index.ts'
import type { PageView } from '../engine/pdfjs.ts'
import { pictureOfStamp, readMarks } from './read-marks.ts'
import type { Edits, Mark, Picture } from './types.ts'

const KEEP_LAYERS = { keepAnnotationLayer: true, keepTextLayer: true, keepCanvasWrapper: true }

export type FileMarks = ReturnType<typeof trackFileMarks>

/** The marks that one open file holds. pdf.js draws them until they are changed. */
export function trackFileMarks({ document, viewer, guard }: Session['parts'], pages: readonly string[]) {
  const byPage = shallowReactive(new Map<string, Mark[]>())
  const pictures = shallowReactive(new Map<string, Picture>())
  const refs = new Map<string, string>()
  const storage = document.annotationStorage
  const pageOf = (key: string) => document.getPage(pages.indexOf(key) + 1)
  /** The page of each object that is not to be drawn. */
  let hidden = new Map<string, string>()
  let hiding = 0

  async function read(key: string) {
    if (byPage.has(key)) return
    const found = await guard(pageOf(key).then((page) => readMarks(page, key)))
    for (const { mark, ref } of found) refs.set(mark.id, ref)
    if (!byPage.has(key))
      byPage.set(
        key,
        found.map(({ mark }) => mark),
      )
  }

  async function readPicture({ id, page, kind, original }: Mark) {
    if (kind === 'image' && original && !pictures.has(id))
      pictures.set(id, await guard(pictureOfStamp(await pageOf(page), refs.get(id)!, original.rect)))
  }

  /** The file's marks that these edits change or delete. */
  async function changedBy({ marks }: Edits) {
    const ids = [...marks].filter(([, mark]) => !mark || mark.original).map(([id]) => id)
    const found = ids
      .map((id) => ({ id, page: id.split('/')[0]! }))
      .filter(({ page }) => pages.includes(page))
    await Promise.all(found.map(({ page }) => read(page)))
    return found.map((one) => ({ ...one, ref: refs.get(one.id)! }))
  }

  function hideElements({ div }: PageView) {
    for (const ref of refs.values())
      div.querySelector(`[data-annotation-id="${ref}"]`)?.toggleAttribute('hidden', hidden.has(ref))
  }
  viewer.eventBus.on(
    'annotationlayerrendered',
    ({ source }: { source: PageView }) => hidden.size && hideElements(source),
  )
  Object.defineProperty(storage, 'modifiedIds', {
    get: () => ({ ids: new Set(hidden.keys()), hash: [...hidden.keys()].join() }),
  })

  /** Takes the changed marks off the screen, the thumbnails and the paper. */
  async function hideChanged(edits: Edits, lifted?: string) {
    const turn = ++hiding
    const changed = await changedBy(
      lifted ? { ...edits, marks: new Map(edits.marks).set(lifted, null) } : edits,
    )
    if (turn !== hiding) return
    const before = hidden
    hidden = new Map(changed.map(({ ref, page }) => [ref, page]))
    const switched = [...before, ...hidden].filter(([ref]) => before.has(ref) !== hidden.has(ref))
    for (const [ref, page] of switched) {
      if (hidden.has(ref)) storage.setValue(ref, { noPrint: true })
      else storage.remove(ref)
      const view: PageView | undefined = viewer.getPageView(pages.indexOf(page))
      view?.reset(KEEP_LAYERS)
      if (view) hideElements(view)
    }
    if (switched.length) viewer.update()
    await Promise.all(changed.flatMap(({ id }) => edits.marks.get(id) ?? []).map(readPicture))
  }

  return { pages, byPage, pictures, read, readPicture, changedBy, hideChanged }
}
