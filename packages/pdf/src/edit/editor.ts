import { computed, nextTick, ref, shallowRef } from 'vue'
import type { Session } from '../engine/index.ts'
import type { EditHooks } from '../engine/types.ts'
import type { PdfFieldValues, PdfReaderState } from '../types.ts'
import { createConsent } from './consent.ts'
import { newKeys, pageOfMark, sameEdits, untouched } from './edits.ts'
import { type FileMarks, trackFileMarks } from './file-marks.ts'
import { createHistory } from './history.ts'
import { paintMark } from './paint.ts'
import type { Edits, Mark, Matrix, Patch } from './types.ts'
import { patchFor } from './write-marks.ts'
import { createWriter } from './writer.ts'

/** What the editor needs of the reader. */
export interface EditorHost {
  state: PdfReaderState
  /** Aborts when the reader turns to another document. */
  signal: AbortSignal
  /** Runs work after any that is under way. The reader's commands wait for it. */
  enqueue: <Result>(work: () => Promise<Result>) => Promise<Result>
  /** Shows the editor's `bytes()` in place of the open file. */
  reopen: () => Promise<void>
  reportLost: (names: string[]) => void
}

export type Editor = ReturnType<typeof createEditor>

const sameValue = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

/** Holds the changes to one document's marks and pages. It outlives the files that rearranging opens in turn. */
export function createEditor(host: EditorHost) {
  const { state, signal } = host
  const writer = createWriter(signal)
  let first = untouched(state.pageCount)
  const history = createHistory(first)
  const edits = history.now
  const pages = computed(() => edits.value.arrangement.pages)
  const open = shallowRef<{ session: Session; file: FileMarks }>()
  const { forgetPermissions, ...consent } = createConsent(
    () => open.value!.session,
    () => writer.prepare(),
  )
  const { permitted, accepts } = consent
  const selected = ref<string>()
  /** Whether the sidebar shows the marks. */
  const listsMarks = ref(false)
  /** Everything that was entered in fields, also on pages that are now deleted. */
  let entries: PdfFieldValues = {}
  let hiding: Promise<unknown> = Promise.resolve()
  /** A mark of the file that is not drawn while its text box is open. */
  let lifted: string | undefined
  let edition: string | undefined

  function refresh() {
    const { session, file } = open.value!
    session.parts.changes.update()
    // A fault of the network is reported by itself.
    hiding = file.hideChanged(edits.value, lifted).catch(() => {})
  }

  /** Brings in what was entered since this order of the pages was last open. */
  async function carryEntries({ form }: Session['parts']) {
    await form.readAll()
    const lost: string[] = []
    for (const [key, value] of Object.entries(entries)) {
      const field = form.model.fields.get(key)
      if (!field?.secret && sameValue(value, edits.value.arrangement.entries[key])) continue
      // Such a key holds an object's number, which means another field in another file.
      if (/#\d+R\d*$/.test(key)) lost.push(key)
      else if (field)
        form.model.enter([...form.model.entriesFor({ [key]: value })].map(([, held]) => [field, held]))
    }
    if (lost.length) host.reportLost(lost)
  }

  /** The source was loaded again, and has changed. New marks stay on the pages of their numbers. */
  function adoptEdition(pageCount: number) {
    const kept = [...pages.value, ...newKeys(pageCount)].slice(0, pageCount)
    const all = [...edits.value.marks]
    const marks = new Map(all.filter(([, mark]) => mark && !mark.original && kept.includes(mark.page)))
    const lost = all.filter(([id]) => !marks.has(id)).map(([id]) => pageOfMark(edits.value, id))
    if (lost.length) host.reportLost([...new Set(lost)].map((key) => `#page=${pages.value.indexOf(key) + 1}`))
    first = { arrangement: { pages: kept, entries: {} }, marks: new Map() }
    history.restart({ ...first, marks })
    forgetPermissions()
  }

  async function attach(session: Session) {
    const { document, fileSize } = session.parts
    if (edits.value.arrangement.bytes) await carryEntries(session.parts)
    else {
      const found = `${document.fingerprints} ${fileSize} ${document.numPages}`
      if (edition && edition !== found) adoptEdition(document.numPages)
      edition = found
    }
    open.value = { session, file: trackFileMarks(session.parts, pages.value) }
    refresh()
    permitted().catch(() => {})
  }

  /** Saves the entries into the present order of the pages, which is about to be left. */
  async function store(): Promise<Uint8Array> {
    const { changes, form, guard } = open.value!.session.parts
    await guard(form.readAll())
    const held = (entries = { ...entries, ...changes.entered() })
    const bytes = await guard(changes.withEntries())
    Object.assign(edits.value.arrangement, { bytes, entries: held })
    return bytes
  }

  async function show(step: () => void, page: string | undefined) {
    signal.throwIfAborted()
    entries = { ...entries, ...open.value!.session.entered() }
    step()
    state.page = pages.value.indexOf(page ?? '') + 1 || Math.min(state.page, pages.value.length)
    await host.reopen()
  }

  /** Keeps these pages in this order, and appends a file's. Call it from queued work. */
  async function rearrange(kept: readonly string[], appended?: { bytes: Uint8Array; pageCount: number }) {
    if (!appended && kept.join() === pages.value.join()) return
    const order = kept.map((key) => pages.value.indexOf(key))
    const bytes = await writer.arrange(
      await store(),
      open.value!.session.parts.password,
      order,
      appended?.bytes,
    )
    const added = newKeys(appended?.pageCount ?? 0)
    const arrangement = { pages: [...kept, ...added], bytes, entries: edits.value.arrangement.entries }
    await show(() => history.push({ ...edits.value, arrangement }), added[0] ?? pages.value[state.page - 1])
  }

  async function arrangePages(numbers: readonly number[]) {
    const count = pages.value.length
    const isPage = (number: number) => Number.isInteger(number) && number >= 1 && number <= count
    if (
      !Array.isArray(numbers) ||
      !numbers.length ||
      ![...numbers].every(isPage) ||
      new Set(numbers).size < numbers.length
    )
      throw new RangeError(
        `Strapvue: arrangePages() takes a list of page numbers from 1 to ${count}, each at most once.`,
      )
    if (!(await permitted()).pages)
      throw new Error('Strapvue: this PDF does not permit changes to its pages.')
    if (!(await accepts('pages')))
      throw new DOMException('The user kept the digital signature.', 'AbortError')
    await rearrange(numbers.map((number) => pages.value[number - 1]!))
  }

  /** Undoes or redoes one step. */
  const travel = (by: -1 | 1) =>
    host.enqueue(async () => {
      const target = history.peek(by)
      if (!target) return
      if (target.arrangement === edits.value.arrangement) return (history.go(by), refresh())
      await store()
      // Unless a mark was made meanwhile.
      if (history.peek(by) === target) await show(() => history.go(by), pages.value[state.page - 1])
    })

  function change(mark: Mark, to: Mark | null, gesture?: unknown) {
    const marks = new Map(edits.value.marks).set(mark.id, to)
    if (!to && !mark.original) marks.delete(mark.id)
    history.push({ ...edits.value, marks }, gesture)
    refresh()
  }

  const changedOn = (page: string) =>
    [...edits.value.marks.values()].filter((mark): mark is Mark => mark?.page === page)
  /** A page's marks as they are now: the file's, once they are read, and then the new ones. */
  const marksOn = (page: string): Mark[] => [
    ...(open.value?.file.byPage.get(page) ?? []).flatMap((mark) =>
      edits.value.marks.has(mark.id) ? (edits.value.marks.get(mark.id) ?? []) : mark,
    ),
    ...changedOn(page).filter(({ original }) => !original),
  ]
  const pictureOf = (mark: Mark) =>
    'picture' in mark ? mark.picture : open.value?.file.pictures.get(mark.id)

  const hooks: EditHooks = {
    now: () => edits.value,
    differsFrom: (earlier) => !sameEdits(edits.value, (earlier as Edits | undefined) ?? first),
    settled: () => hiding,
    paint(number, canvas, { transform }) {
      const isOurs = ({ id }: Mark) => id === lifted || edits.value.marks.has(id)
      for (const mark of marksOn(pages.value[number - 1]!).filter(isOurs))
        paintMark(canvas.getContext('2d')!, transform as unknown as Matrix, mark, pictureOf(mark))
    },
    async write(bytes, given) {
      const { session, file } = open.value!
      const { marks } = given as Edits
      const placed = (page: string) => ({ pageIndex: file.pages.indexOf(page) })
      const patches: Patch[] = (await file.changedBy(given as Edits)).map(({ id, page, ref }) => {
        const mark = marks.get(id)
        return { ...placed(page), id: ref, ...(mark && patchFor(mark)) }
      })
      for (const mark of marks.values())
        if (mark && !mark.original && file.pages.includes(mark.page))
          patches.push({ ...placed(mark.page), ...patchFor(mark) })
      return patches.length ? writer.patch(bytes, session.parts.password, patches) : bytes
    },
  }

  return {
    ...{ hooks, edits, pages, open, selected, writer, enqueue: host.enqueue },
    ...consent,
    ...{ attach, rearrange, arrangePages, travel, change, changedOn, pictureOf },
    /** Differs whenever the page of this number would be drawn differently. */
    lookOf(number: number) {
      const key = pages.value[number - 1]
      const changes = [...edits.value.marks].filter(([id]) => pageOfMark(edits.value, id) === key)
      return JSON.stringify([
        key,
        changes.map(([id, mark]) => [id, mark?.rect, mark?.color, mark?.size, mark?.text]),
      ])
    },
    canTravel: (by: -1 | 1) => !!history.peek(by),
    /** The file to open in place of the source, once pages have been changed. */
    bytes: () => edits.value.arrangement.bytes,
    marksOn,
    lift(id: string | undefined) {
      lifted = id
      refresh()
    },
    /** Selects a mark afresh, which gives it the focus. */
    select(id: string) {
      selected.value = undefined
      void nextTick(() => (selected.value = id))
    },
    /** Why something was refused. */
    notice: ref<string>(),
    /** What has just happened to the pages, for screen readers. */
    news: ref(''),
    listsMarks,
    listMarks: (shown: boolean) => void (listsMarks.value = shown),
  }
}
