import { useConfig } from '@strapvue/ui/config/config.ts'
import { onBeforeUnmount, onMounted, type ShallowRef, shallowRef, watch, watchSyncEffect } from 'vue'
import { PdfReaderError, toReaderError } from './error.ts'
import { loadDocument } from './load-document.ts'
import { type Reader, withoutDocument } from './reader.ts'
import { saveFile } from './save-file.ts'
import { withPdfExtension } from './source/file-name.ts'
import type { PdfLoaded, PdfReaderOptions } from './types.ts'
import { usePdfMessages } from './usePdfMessages.ts'

interface Listeners {
  loaded: (details: PdfLoaded) => void
  error: (error: PdfReaderError) => void
}

/** Keeps the document that the settings name open in the container, from mounting to unmounting. */
export function useDocument(
  reader: Reader,
  settings: PdfReaderOptions,
  container: Readonly<ShallowRef<HTMLDivElement | null>>,
  on: Listeners,
) {
  const { state } = reader
  const t = usePdfMessages()
  const config = useConfig()
  const own = shallowRef<{ title?: string; fileName: string }>()
  let current: AbortController | undefined
  let answerPassword: ((password: string) => void) | undefined

  watchSyncEffect(() => {
    const name = settings.fileName || own.value?.fileName
    state.fileName = withPdfExtension(name ?? '')
    state.title = settings.title ?? own.value?.title ?? name ?? ''
  })

  function close() {
    current?.abort()
    current = reader.session = own.value = answerPassword = undefined
    Object.assign(state, withoutDocument())
  }

  function report(error: PdfReaderError) {
    if (error.fatal) Object.assign(state, (close(), { status: 'error' }))
    state.error = error
    on.error(error)
  }

  function askPassword(wasWrong: boolean) {
    Object.assign(state, { status: 'password', wrongPassword: wasWrong })
    return new Promise<string>((resolve) => (answerPassword = resolve))
  }

  function submitPassword(password: string | null) {
    if (state.status !== 'password') return
    if (password === null) return report(new PdfReaderError('password'))
    state.status = 'loading'
    answerPassword!(password)
  }

  async function load() {
    close()
    if (!settings.src || !container.value) return
    const { signal } = (current = new AbortController())
    const told = new Set<string>()
    function onError(error: PdfReaderError) {
      // These come again each time that a page is drawn.
      const repeated = (error.code === 'asset' || error.code === 'page') && told.has(error.message)
      told.add(error.message)
      if (!signal.aborted && !repeated) report(error)
    }
    state.status = 'loading'
    const context = { container: container.value, state, settings, signal, t, config, onError, askPassword }
    const opened = await loadDocument(settings.src, context).catch((cause) =>
      onError(toReaderError(cause, 'engine')),
    )
    if (!opened || signal.aborted) return
    reader.session = opened.session
    own.value = { title: opened.session.title, fileName: opened.fileName }
    // The view may have been changed while there was no session to tell.
    opened.session.view.arrange()
    state.status = 'ready'
    on.loaded({ pageCount: state.pageCount, title: state.title, fileName: state.fileName })
  }

  async function download() {
    const { session } = reader
    try {
      if (session) saveFile(await session.getBytes(), state.fileName, 'application/pdf')
    } catch (cause) {
      if (session === reader.session) report(toReaderError(cause, 'save', false))
    }
  }

  // The server draws the same placeholder as the first frame in the browser.
  if (settings.src) state.status = 'loading'
  onMounted(load)
  onBeforeUnmount(close)

  // An address made anew on each render is still the same document.
  watch(
    () => (settings.src instanceof URL ? settings.src.href : settings.src),
    () => {
      close()
      reader.controller.goToPage(settings.page ?? 1)
      void load()
    },
  )
  watch(
    () => JSON.stringify([settings.headers, settings.credentials, settings.password]),
    () => state.status === 'error' && load(),
  )
  watch(
    () => settings.password,
    (password) => password && submitPassword(password),
  )

  return { reload: () => void load(), submitPassword, download }
}
