import { computed, onScopeDispose, reactive, ref, shallowRef, watch } from 'vue'
import type { PdfEditTool, PdfReaderController } from '../types.ts'
import type { PdfTranslate } from '../usePdfMessages.ts'
import type { Editor } from './editor.ts'
import { pageOfMark } from './edits.ts'
import { fromBoxes } from './geometry.ts'
import { missingLetters } from './missing-letters.ts'
import { blankMark, fittedPicture, highlightAt, lineAt, middleOfView, type Style } from './new-marks.ts'
import { MOST_IMAGE_BYTES, readPicture } from './pictures.ts'
import { coveredBy } from './text-boxes.ts'
import { layOutText } from './text.ts'
import type { Mark, MarkOf, Pair, Picture } from './types.ts'
import { drawnPages, type PageBox, usePageBoxes } from './usePageBoxes.ts'

/** The tools that stay on, and act where the page is pressed. */
export type Pen = 'highlight' | 'text' | 'draw'

export type Marking = ReturnType<typeof useMarking>

/** What the user is doing with marks: the tool, the selection, the open text box, and the commands on them. */
export function useMarking(
  editor: Editor,
  reader: PdfReaderController,
  offers: (tool: PdfEditTool) => boolean,
  t: PdfTranslate,
) {
  const { selected } = editor
  const pen = ref<Pen>()
  /** The text box that is open. Each letter also goes into the edits at once. */
  const typing = shallowRef<MarkOf<'text'>>()
  /** A mark that is being drawn or dragged. */
  const preview = shallowRef<Mark>()
  const styles = reactive<Record<Pen, Style>>({
    highlight: { color: '#ffe94d', size: 1 },
    text: { color: '#000000', size: 12 },
    draw: { color: '#1a44c2', size: 2 },
  })
  let typingGesture: object | undefined

  const current = computed(() => {
    const id = selected.value
    if (!id) return undefined
    const page = pageOfMark(editor.edits.value, id)
    return editor.pages.value.includes(page) ? editor.marksOn(page).find((mark) => mark.id === id) : undefined
  })
  const boxes = usePageBoxes(
    editor,
    () => (typing.value ?? current.value)?.page,
    () => typing.value?.page,
  )
  const styled = computed(() => typing.value ?? current.value)

  const mayChange = ({ kind, locked, original }: Mark) =>
    !!editor.permissions.value?.marks &&
    !locked &&
    // A saved signature is a stamp like any image.
    (offers(kind) || (kind === 'image' && !!original && offers('signature')))

  /** Acts at once, unless the user has yet to be warned about a digital signature. */
  function onceAccepted(act: () => unknown) {
    if (editor.hasAccepted('marks')) return void (editor.writer.prepare(), act())
    void editor.accepts('marks').then(
      (accepted) => accepted && act(),
      () => {},
    )
  }

  function put(mark: Mark, gesture?: unknown) {
    if (mayChange(mark)) onceAccepted(() => editor.change(mark, mark, gesture))
  }

  function remove(mark: Mark) {
    typing.value = undefined
    if (mayChange(mark)) onceAccepted(() => editor.change(mark, null))
  }

  const blank = (page: PageBox, point: Pair, style: Style = styles.text) => blankMark(page, point, style)

  function middle() {
    const page = boxes.value.find(({ key }) => key === editor.pages.value[reader.page - 1]) ?? boxes.value[0]
    return page && middleOfView(page)
  }

  function place(mark: Mark) {
    put(mark)
    pen.value = undefined
    selected.value = mark.id
  }

  function placePicture(kind: 'image' | 'signature', picture: Picture, text: string, at = middle()) {
    if (at) place(fittedPicture({ ...blank(...at), kind, picture, text }, picture))
  }

  async function placeImage(file: File, at?: [PageBox, Pair]) {
    const picture = await readPicture(file).catch(() => undefined)
    if (picture) placePicture('image', picture, '', at)
    else editor.notice.value = t('badImage', { name: file.name, size: MOST_IMAGE_BYTES / 1e6 })
  }

  function startTyping(mark: MarkOf<'text'>) {
    if (!mayChange(mark)) return
    onceAccepted(() => {
      typingGesture = {}
      typing.value = layOutText(mark) ?? mark
      selected.value = mark.id
      // The file's own picture of the text must make way for the box.
      editor.lift(mark.original && mark.id)
    })
  }

  /** Whether it can be drawn, and the page has room for it. */
  function changeText(
    mark: MarkOf<'text'>,
    change: Partial<Style & { text: string }>,
    gesture: unknown,
  ): boolean {
    const changed = layOutText({ ...mark, ...change })
    if (!changed) return ((editor.notice.value = t('textTooLong')), false)
    const letters = missingLetters(changed.text)
    if (letters) return ((editor.notice.value = t('missingLetters', { letters })), false)
    if (typing.value) typing.value = changed
    if (changed.text.trim()) put(changed, gesture)
    else if (current.value) editor.change(changed, null, gesture)
    return true
  }

  function restyle(change: Partial<Style>, gesture: unknown) {
    const mark = styled.value
    const kind = mark?.kind ?? pen.value
    if (kind && kind in styles) Object.assign(styles[kind as Pen], change)
    if (mark?.kind === 'text') changeText(mark, change, gesture)
    else if (mark) put({ ...mark, ...change }, gesture)
  }

  function highlight(range: Range, page: PageBox): Mark | undefined {
    const { text, boxes: covered } = coveredBy(range, page)
    if (!covered.length) return undefined
    return { ...blank(page, [0, 0], styles.highlight), kind: 'highlight', text, ...fromBoxes(covered) }
  }

  /** Whether any text of the pages was selected. */
  function highlightSelection(): boolean {
    const selection = getSelection()!
    const range = selection.isCollapsed ? undefined : selection.getRangeAt(0)
    const marks = (range ? drawnPages(editor) : []).flatMap((page) => highlight(range!, page) ?? [])
    if (!marks.length) return false
    selection.removeAllRanges()
    onceAccepted(() => marks.forEach((mark) => put(mark, marks)))
    return true
  }

  function choose(wanted: Pen | undefined) {
    typing.value = selected.value = undefined
    if (wanted === 'highlight' && highlightSelection()) return
    if (wanted) onceAccepted(() => (pen.value = wanted))
    else pen.value = undefined
  }

  const startText = (page: PageBox, point: Pair) =>
    startTyping({ ...blank(page, point), kind: 'text', lines: [] })

  /** For the keyboard: the tool's mark in the middle of the view, to be moved from there. */
  function placeWithPen() {
    const at = middle()
    if (!at) return
    if (pen.value === 'text') startText(...at)
    else if (pen.value === 'highlight') place(highlightAt(at, styles.highlight))
    else place(lineAt(at, styles.draw))
  }

  onScopeDispose(() => typing.value && editor.lift(undefined))
  watch(typing, (open) => open || editor.lift(undefined))
  watch(selected, (id) => id === typing.value?.id || (typing.value = undefined))
  watch(editor.open, () => {
    preview.value = undefined
    const typed = typing.value
    // The source's own marks may be others once it is loaded again.
    const stays = typed && editor.pages.value.includes(typed.page) && (!typed.original || editor.bytes())
    if (!stays) typing.value = selected.value = undefined
  })
  watch(
    () => (pen.value && !offers(pen.value)) || (typing.value && !offers('text')),
    (withdrawn) => withdrawn && choose(undefined),
  )
  watch(current, (mark) => mark && editor.open.value?.file.readPicture(mark).catch(() => {}))

  return {
    ...{
      editor,
      pen,
      typing,
      preview,
      styles,
      current,
      styled,
      boxes,
      offers,
      mayChange,
      onceAccepted,
      blank,
    },
    ...{
      put,
      remove,
      restyle,
      choose,
      highlight,
      placePicture,
      placeImage,
      placeWithPen,
      startText,
      startTyping,
    },
    type: (text: string) => changeText(typing.value!, { text }, typingGesture),
    travel(by: -1 | 1) {
      typing.value = undefined
      editor
        .travel(by)
        .catch((cause) => cause?.name === 'AbortError' || (editor.notice.value = t('pagesFailed')))
    },
  }
}
