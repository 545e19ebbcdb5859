import { computed, shallowReactive } from 'vue'
import { saveFile } from '../save-file.ts'
import { faultAtStart } from '../source/diagnose.ts'
import type { PdfReaderController } from '../types.ts'
import type { PdfTranslate } from '../usePdfMessages.ts'
import type { Editor } from './editor.ts'

const MOST_APPENDED_BYTES = 200_000_000

/** The commands on pages. They act on those that are ticked, or else on the current one. */
export function usePageCommands(
  editor: Editor,
  reader: PdfReaderController,
  t: PdfTranslate,
  confirmUnprotected: (name: string) => Promise<boolean>,
) {
  const { pages, notice, news } = editor
  const ticked = shallowReactive(new Set<string>())
  const chosen = computed(() => {
    const some = pages.value.filter((key) => ticked.has(key))
    return some.length ? some : pages.value.slice(reader.page - 1, reader.page)
  })

  function run(work: () => Promise<unknown>) {
    notice.value = undefined
    editor.enqueue(work).catch((cause) => {
      if (cause?.name === 'AbortError') return
      notice.value = t('pagesFailed')
      console.error(cause)
    })
  }

  /** Puts pages before the one that is at this index now. */
  async function moveBefore(keys: readonly string[], index: number) {
    const others = (from: number, to?: number) =>
      pages.value.slice(from, to).filter((key) => !keys.includes(key))
    const order = [...others(0, index), ...pages.value.filter((key) => keys.includes(key)), ...others(index)]
    if (order.join() === pages.value.join() || !(await editor.accepts('pages'))) return
    await editor.rearrange(order)
    news.value = t('pagesMoved', { page: order.indexOf(keys[0]!) + 1 })
  }

  function step(by: -1 | 1) {
    const keys = chosen.value
    const indexOf = (at: number) => pages.value.indexOf(keys.at(at)!)
    run(() => moveBefore(keys, by < 0 ? Math.max(0, indexOf(0) - 1) : indexOf(-1) + 2))
  }

  function remove() {
    const keys = chosen.value
    run(async () => {
      const kept = pages.value.filter((key) => !keys.includes(key))
      if (!kept.length) return (notice.value = t('lastPage'))
      if (kept.length === pages.value.length || !(await editor.accepts('pages'))) return
      await editor.rearrange(kept)
      ticked.clear()
      news.value = t('pagesDeleted', { count: keys.length })
    })
  }

  function extract() {
    const keys = chosen.value
    run(async () => {
      if ((await editor.permitted()).signed && !(await editor.askAboutSignature('pages'))) return
      const { session } = editor.open.value!
      const order = keys.map((key) => pages.value.indexOf(key)).filter((index) => index >= 0)
      const bytes = await editor.writer.arrange(await session.serialize(), session.parts.password, order)
      const numbers = order.map((index) => index + 1)
      const span = numbers.length > 4 ? `${numbers[0]}…${numbers.at(-1)}` : numbers.join(',')
      saveFile(bytes, reader.fileName.replace(/(\.pdf)?$/i, ` (${span}).pdf`), 'application/pdf')
    })
  }

  async function appendFile(file: File) {
    const { name } = file
    const refuse = (reason: Parameters<PdfTranslate>[0]) =>
      (notice.value = t(reason, { name, size: MOST_APPENDED_BYTES / 1e6 }))
    if (file.size > MOST_APPENDED_BYTES) return refuse('appendTooLarge')
    const bytes = new Uint8Array(await file.arrayBuffer())
    if (faultAtStart(bytes)) return refuse('appendUnreadable')
    const found = await editor.writer.inspect(bytes).catch((cause: Error) => cause)
    if (found instanceof Error) {
      if (['PdfReaderError', 'AbortError'].includes(found.name)) throw found
      return refuse(found.name === 'PasswordException' ? 'appendLocked' : 'appendUnreadable')
    }
    if (!found.pages) return refuse('appendForbidden')
    if (found.encrypted && !(await confirmUnprotected(name))) return
    if (found.signed && !(await editor.askAboutSignature('pages', name))) return
    if (!(await editor.accepts('pages'))) return
    await editor.rearrange(pages.value, { bytes, pageCount: found.pageCount })
    news.value = t('pagesAppended', { count: found.pageCount })
  }

  return {
    ...{ ticked, chosen, step, remove, extract },
    move: (keys: readonly string[], index: number) => run(() => moveBefore(keys, index)),
    append: (files: File[]) => files.forEach((file) => run(() => appendFile(file))),
    toggle: (key: string) => void (ticked.delete(key) || ticked.add(key)),
  }
}
