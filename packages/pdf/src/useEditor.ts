import { watch } from 'vue'
import type { EditorHost } from './edit/editor.ts'
import { createGuard } from './engine/guard.ts'
import { PdfReaderError } from './error.ts'
import type { Reader } from './reader.ts'
import { isEditable } from './settings.ts'
import type { PdfReaderSettings } from './types.ts'

/** Loads the editor of the open document when it is first needed, and puts its work in a queue. */
export function useEditor(
  reader: Reader,
  settings: PdfReaderSettings,
  { reopen, report }: Pick<EditorHost, 'reopen'> & { report: (error: PdfReaderError) => void },
) {
  let life = new AbortController()

  function enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const { signal } = life
    const before = reader.busy.value ?? Promise.allSettled(reader.running)
    // pdf.js never answers for a document that was closed.
    const done = createGuard(signal)(before.then(() => (signal.throwIfAborted(), work())))
    const release = () => void (reader.busy.value === busy && (reader.busy.value = undefined))
    const busy: Promise<void> = (reader.busy.value = done.then(release, release))
    return done
  }

  const reportLost = (names: string[]) =>
    report(new PdfReaderError('save', { reason: 'entries', detail: names.join(', '), fatal: false }))

  async function load() {
    const { signal } = life
    const { createEditor } = await import('./edit/editor.ts')
    signal.throwIfAborted()
    if (reader.editor.value) return reader.editor.value
    if (!reader.session) throw new DOMException('The document was closed.', 'AbortError')
    const editor = createEditor({ state: reader.state, signal, enqueue, reopen, reportLost })
    // For the source's own pages, this takes no time.
    void editor.attach(reader.session)
    return (reader.editor.value = editor)
  }

  watch(
    () => isEditable(settings) && reader.state.status === 'ready' && !reader.editor.value,
    (wanted) =>
      wanted &&
      load().catch(
        (cause) =>
          cause?.name === 'AbortError' || report(new PdfReaderError('engine', { cause, fatal: false })),
      ),
  )

  return {
    arrangePages(given: readonly number[]) {
      // The app may change its list before the work has its turn.
      const pages = Array.isArray(given) ? [...given] : given
      return enqueue(async () => (await load()).arrangePages(pages))
    },
    discard() {
      life.abort()
      life = new AbortController()
      reader.editor.value = reader.busy.value = undefined
    },
  }
}
