import { useConfig } from '@strapvue/ui/general/config/config.ts'
import { useEventListener } from '@vueuse/core'
import { onBeforeUnmount, onMounted, type ShallowRef, shallowRef, watch, watchSyncEffect } from 'vue'
import type { Session } from './engine/index.ts'
import type { EngineContext } from './engine/types.ts'
import { type PdfErrorCode, PdfReaderError, toReaderError } from './error.ts'
import { loadDocument } from './load-document.ts'
import { type Reader, withoutDocument } from './reader.ts'
import { saveFile } from './save-file.ts'
import { withPdfExtension } from './source/file-name.ts'
import { parseFragment, splitSource } from './source/fragment.ts'
import { credentialsKey, MOST_RENEWALS } from './source/request.ts'
import type { AnyReaderOptions, PdfFieldValues, PdfLoaded } from './types.ts'
import { useEditor } from './useEditor.ts'
import { usePdfMessages } from './usePdfMessages.ts'

interface Listeners {
  loaded: (details: PdfLoaded) => void
  rendered: (page: number) => void
  error: (error: PdfReaderError) => void
}

const NOT_THE_FILE: PdfErrorCode[] = ['web-page', 'not-pdf', 'empty']

/** Keeps the document that the settings name open in the container, from mounting to unmounting. */
export function useDocument(
  reader: Reader,
  settings: AnyReaderOptions,
  container: Readonly<ShallowRef<HTMLDivElement | null>>,
  on: Listeners,
) {
  const { state, controller } = reader
  const t = usePdfMessages()
  const config = useConfig()
  const own = shallowRef<{ title?: string; fileName: string }>()
  let current: AbortController | undefined
  let answerPassword: ((password: string) => void) | undefined
  /** The named destination that the address asks for, until there is a document to look it up in. */
  let destination: string | undefined
  /** Entries that wait for their document to be loaded again. */
  let carried: { values: PdfFieldValues; modified: boolean } | undefined
  /** What an edited document's last file knew, until the next one is open. */
  let earlier: (EngineContext['earlier'] & { fileName?: string }) | undefined
  /** Whether this source was asked for before, so that the browser's cache may hold what failed or is outdated. */
  let isRepeat = false
  const editing = useEditor(reader, settings, { reopen, report })

  watchSyncEffect(() => {
    const name = settings.fileName || own.value?.fileName
    state.fileName = withPdfExtension(name ?? '')
    state.title = settings.title ?? own.value?.title ?? name ?? ''
  })

  function release() {
    const parts = reader.editor.value && reader.session?.parts
    if (parts) earlier = { ...parts.changes.saves(), password: parts.password, fileName: own.value?.fileName }
    current?.abort()
  }

  function close() {
    release()
    current = reader.session = own.value = answerPassword = undefined
    Object.assign(state, withoutDocument(), {
      modified: !!carried?.modified || (!!earlier && state.modified),
    })
  }

  function discard() {
    carried = earlier = undefined
    editing.discard()
    close()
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

  function createContext(signal: AbortSignal): EngineContext {
    const told = new Set<string>()
    function onError(error: PdfReaderError) {
      // These come again each time that a page is drawn.
      const repeated = (error.code === 'asset' || error.code === 'page') && told.has(error.message)
      told.add(error.message)
      if (!signal.aborted && !repeated) report(error)
    }
    const shared = {
      state,
      settings,
      signal,
      t,
      config,
      onError,
      askPassword,
      earlier,
      editor: () => reader.editor.value?.hooks,
    }
    return { ...shared, container: container.value!, commands: controller, onRendered: on.rendered }
  }

  /** Each by itself, since another edition of the file may lack some of the fields. */
  async function restoreEntries(session: Session, { onError }: EngineContext) {
    const lost: string[] = []
    for (const [name, value] of Object.entries(carried!.values))
      await session.reenter({ [name]: value }).catch((cause) => {
        if (!(cause instanceof RangeError)) throw cause
        lost.push(name)
      })
    if (lost.length)
      onError(new PdfReaderError('save', { reason: 'entries', detail: lost.join(', '), fatal: false }))
    if (carried?.modified === false) session.markSaved(carried.values)
  }

  async function openAt(session: Session, name: string) {
    const asked = current?.signal
    // A network fault is reported by itself.
    const found = await session.goToDestination(name).catch(() => undefined)
    if (found === false && !asked?.aborted)
      console.warn(`Strapvue: \`src\` names the destination "${name}", which this PDF does not have.`)
  }

  async function load(renewals = 0): Promise<void> {
    close()
    if (!settings.src || !container.value) return
    state.status = 'loading'
    if (await open(renewals))
      on.loaded({ pageCount: state.pageCount, title: state.title, fileName: state.fileName })
  }

  /** Shows the rearranged pages. The reader stays ready meanwhile, so that its tools keep the focus. */
  async function reopen() {
    release()
    state.matches = null
    if (!(await open())) throw state.error ?? new DOMException('The document was closed.', 'AbortError')
  }

  async function open(renewals = 0): Promise<boolean> {
    const rearranged = reader.editor.value?.bytes()
    const { signal } = (current = new AbortController())
    const context = createContext(signal)
    const sentWith = credentialsKey(settings)
    const loading = loadDocument(rearranged ?? settings.src!, context, isRepeat)
    isRepeat = true
    const opened = await loading.catch((cause) => {
      const error = toReaderError(cause, 'engine')
      // An old token is often answered with status 200 and something else, such as the sign-in page.
      const renewed = NOT_THE_FILE.includes(error.code) && credentialsKey(settings) !== sentWith
      if (renewed && renewals < MOST_RENEWALS && !signal.aborted) void load(renewals + 1)
      else context.onError(error)
    })
    if (!opened || signal.aborted) return false
    const { session } = opened
    const fileName = (rearranged && earlier?.fileName) || opened.fileName
    await reader.editor.value?.attach(session)
    if (destination) await openAt(session, destination)
    // If the pages cannot be read, the entries wait for the next try.
    if (carried && !signal.aborted)
      await restoreEntries(session, context).catch((cause) =>
        context.onError(new PdfReaderError('network', { cause })),
      )
    if (signal.aborted) return false
    destination = carried = earlier = undefined
    reader.session = session
    own.value = { title: session.title, fileName }
    state.modified = session.isModified()
    // The view may have been changed while there was no session to tell.
    session.view.arrange()
    state.status = 'ready'
    return true
  }

  function retry() {
    const { session } = reader
    if (session && (session.resume() || !state.error)) return
    if (session) carried = { values: session.entered(), modified: state.modified }
    void load()
  }

  /** Tries again what has failed, if that closes nothing. */
  const recover = () => (state.status === 'error' ? load() : reader.session?.resume())

  function followFragment() {
    const opening = parseFragment(splitSource(settings.src)[1])
    if (opening.page) controller.goToPage(opening.page)
    if (opening.zoom) controller.setZoom(opening.zoom)
    if (opening.fit) controller.setFit(opening.fit)
    destination = reader.session ? undefined : opening.destination
    if (opening.destination && reader.session) void openAt(reader.session, opening.destination)
  }

  async function download() {
    const { session } = reader
    if (!session) return
    try {
      const bytes = await session.serialize()
      saveFile(bytes, state.fileName, 'application/pdf')
      session.markSaved(bytes)
    } catch (cause) {
      if (session === reader.session) report(new PdfReaderError('save', { cause, fatal: false }))
    }
  }

  // The server draws the same placeholder as the first frame in the browser.
  if (settings.src) state.status = 'loading'
  onMounted(() => (followFragment(), load()))
  onBeforeUnmount(discard)

  watch([() => splitSource(settings.src)[0], () => splitSource(settings.src)[1]], ([source], [before]) => {
    if (source === before) return followFragment()
    discard()
    isRepeat = false
    controller.goToPage(settings.page ?? 1)
    followFragment()
    void load()
  })
  watch(() => credentialsKey(settings), recover)
  watch(
    () => settings.password,
    (password) => (state.status === 'error' ? load() : password && submitPassword(password)),
  )
  watch(
    () => settings.readonly,
    () => reader.session?.refreshFields(),
  )
  useEventListener('online', () => reader.session?.resume())

  return {
    reload: () => void (discard(), load()),
    retry,
    submitPassword,
    download,
    arrangePages: editing.arrangePages,
  }
}
