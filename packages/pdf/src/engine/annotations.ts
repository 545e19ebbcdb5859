import type { AnnotationData } from '../form/annotation-data.ts'
import type { PageView } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

// prettier-ignore
const ICONS: Record<string, URL | undefined> = {
  check: new URL('pdfjs-dist/web/images/annotation-check.svg?no-inline', import.meta.url),
  comment: new URL('pdfjs-dist/web/images/annotation-comment.svg?no-inline', import.meta.url),
  help: new URL('pdfjs-dist/web/images/annotation-help.svg?no-inline', import.meta.url),
  insert: new URL('pdfjs-dist/web/images/annotation-insert.svg?no-inline', import.meta.url),
  key: new URL('pdfjs-dist/web/images/annotation-key.svg?no-inline', import.meta.url),
  noicon: new URL('pdfjs-dist/web/images/annotation-noicon.svg?no-inline', import.meta.url),
  note: new URL('pdfjs-dist/web/images/annotation-note.svg?no-inline', import.meta.url),
  paperclip: new URL('pdfjs-dist/web/images/annotation-paperclip.svg?no-inline', import.meta.url),
  pushpin: new URL('pdfjs-dist/web/images/annotation-pushpin.svg?no-inline', import.meta.url),
}

export const noteIcon = (name: string): string =>
  String(Object.hasOwn(ICONS, name) ? ICONS[name] : ICONS.note)

/** Names the links that do something other than lead to a page. */
async function nameActions({ div, pdfPage }: PageView, { t }: EngineContext) {
  const annotations: AnnotationData[] = await pdfPage.getAnnotations({ intent: 'display' })
  for (const { id, caption, action, fieldName } of annotations) {
    const name = caption || (action === 'Print' ? t('print') : fieldName)
    const link = name && div.querySelector(`a[data-element-id="${id}"]:not([title]):empty`)
    if (link) link.ariaLabel = name
  }
}

/** pdf.js gives a list box the document's background, but not its colour of text. */
async function colourLists({ div, pdfPage }: PageView) {
  const annotations: AnnotationData[] = await pdfPage.getAnnotations({ intent: 'display' })
  for (const { id, fieldType, defaultAppearanceData: look } of annotations) {
    if (fieldType !== 'Ch' || !look) continue
    const list = div.querySelector<HTMLElement>(`select[data-element-id="${id}"]`)
    list?.style.setProperty('--sv-list-color', `rgb(${look.fontColor.join(' ')})`)
  }
}

/** Gives links and notes the icons and names, and fields the direction, that pdf.js leaves to its host. */
export function finishAnnotations(page: PageView, context: EngineContext): void {
  const { div } = page
  const { t, config } = context
  const all = <Found extends Element>(selector: string) =>
    div.querySelectorAll<Found>(`.annotationLayer ${selector}`)

  for (const image of all<HTMLImageElement>('img[src*="#annotation-"]')) {
    image.src = noteIcon(/#annotation-(.*)\.svg$/.exec(image.src)?.[1] ?? '')
    image.alt = t('note')
  }
  // pdf.js gives these sections roles that a section may not have.
  for (const stamp of all<HTMLElement>('.stampAnnotation')) stamp.role = 'group'
  for (const popup of all<HTMLElement>('.popupAnnotation')) popup.role = 'note'
  // The page runs left to right, but an entry in Arabic or Hebrew must not.
  for (const field of all<HTMLElement>(':is(input[type="text"], textarea)')) {
    field.dir = 'auto'
    field.style.textAlign ||= 'left'
  }
  for (const time of all<HTMLTimeElement>('time'))
    time.textContent = new Date(time.dateTime).toLocaleString(config.locale)
  for (const link of all('a:not([title]):empty')) link.ariaLabel = t('link')
  // They fail only if the document closes meanwhile.
  Promise.all([nameActions(page, context), colourLists(page)]).catch(() => {})
}
