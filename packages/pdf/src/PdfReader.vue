<!-- Shows a PDF document, with a toolbar, search, thumbnails, form fields and printing, and can mark, sign and rearrange it. -->
<script setup lang="ts">
import { reportUnsavedChanges } from '@strapvue/ui/foundation/vue/unsaved-changes.ts'
import { useMounted } from '@vueuse/core'
import { lazyComponent } from '@strapvue/ui/foundation/vue/lazy-component.ts'
import { computed, nextTick, onBeforeUnmount, ref, useTemplateRef, watch } from 'vue'
import type { PdfReaderError } from './error.ts'
import PdfSearchBar from './parts/PdfSearchBar.vue'
import PdfStatus from './parts/PdfStatus.vue'
import PdfToolbar from './parts/PdfToolbar.vue'
import { createReader, readerOf } from './reader.ts'
import { isEditable, offersEdit, offersTool, withOptions } from './settings.ts'
import { runShortcut } from './shortcuts.ts'
import type {
  PdfFit,
  PdfLoaded,
  PdfPanel,
  PdfReaderController,
  PdfReaderModels,
  PdfReaderOptions,
  PdfReaderSettings,
  PdfTool,
} from './types.ts'
import { useDocument } from './useDocument.ts'
import { useFocusKeeper } from './useFocusKeeper.ts'
import { useFullscreen } from './useFullscreen.ts'
import { useHeight } from './useHeight.ts'
import { useModels } from './useModels.ts'
import { usePdfMessages } from './usePdfMessages.ts'

const PdfSidebar = lazyComponent(() => import('./parts/PdfSidebar.vue'))
const PdfEditing = lazyComponent(() => import('./edit/parts/PdfEditing.vue'))
const PdfLeaveGuard = lazyComponent(() => import('./parts/PdfLeaveGuard.vue'))
const PdfProperties = lazyComponent(() => import('./parts/PdfProperties.vue'))

const props = withDefaults(
  defineProps<
    PdfReaderSettings &
      PdfReaderModels & {
        /** Any of the other props in one object, to share among readers. A prop wins over it. */
        options?: PdfReaderOptions<Record<string, string> | Headers>
        /** What `usePdfReader` returned, to drive this reader from outside. It is read once. */
        reader?: PdfReaderController
      }
  >(),
  // Vue would turn an absent boolean into `false`, which would win over `options`.
  {
    range: undefined,
    toolbar: undefined,
    wasm: undefined,
    readonly: undefined,
    twoPage: undefined,
    editable: undefined,
    confirmLeave: undefined,
  },
)

const emit = defineEmits<{
  /** The document is open and laid out. */
  loaded: [details: PdfLoaded]
  /** Another page became the current one, by scrolling, the toolbar, a link or code. */
  'page-changed': [page: number]
  /** A page has been drawn. It comes again after a zoom, and when a released page returns. */
  'page-rendered': [page: number]
  /** The document, or a part of it, cannot be shown. */
  error: [error: PdfReaderError]
  /** The current page differs from the prop. */
  'update:page': [page: number]
  /** The scale changed, also by fitting. */
  'update:zoom': [zoom: number]
  /** The user chose a fit, or ended it by zooming. */
  'update:fit': [fit: PdfFit | null]
  /** The user turned the pages. */
  'update:rotation': [rotation: number]
  /** The user switched the two-page view. */
  'update:twoPage': [twoPage: boolean]
  /** The user opened, switched or closed the sidebar. */
  'update:sidebar': [panel: PdfPanel | null]
}>()

defineSlots<{
  /** Replaces the toolbar. */
  toolbar?: (props: { reader: PdfReaderController }) => unknown
  /** Controls before the toolbar's own. */
  'toolbar-start'?: (props: { reader: PdfReaderController }) => unknown
  /** Controls after the toolbar's own. */
  'toolbar-end'?: (props: { reader: PdfReaderController }) => unknown
  /** Shown while there is no `src`. */
  empty?: () => unknown
  /** Replaces the message and the retry button when a document cannot be shown. */
  error?: (props: { error: PdfReaderError; retry: () => void }) => unknown
}>()

const t = usePdfMessages()
const root = useTemplateRef('root')
const body = useTemplateRef('body')
const scroller = useTemplateRef<HTMLDivElement>('scroller')
const searchBar = useTemplateRef('searchBar')
const mounted = useMounted()
const searching = ref(false)
const describing = ref(false)

const settings = withOptions(props)
const inner = props.reader ? readerOf(props.reader) : createReader()
const pdf = inner.controller
useModels(pdf, settings)
inner.host = {
  ...useDocument(inner, settings, scroller, {
    loaded: (details) => emit('loaded', details),
    rendered: (page) => emit('page-rendered', page),
    error: (error) => emit('error', error),
  }),
  toggleFullscreen: useFullscreen(root, inner.state),
}
// A controller from `usePdfReader` outlives the component, and may be given to the next one.
onBeforeUnmount(() => {
  inner.host = undefined
  Object.assign(inner.state, { page: 1, fullscreen: false })
})
reportUnsavedChanges(() => pdf.modified)

// Marks that were made stay on the pages when `editable` is taken away.
const editor = computed(() =>
  isEditable(settings) || inner.editor.value?.edits.value.marks.size ? inner.editor.value : undefined,
)
// An editor belongs to one document, and so do its tools.
const editorKey = computed(() => editor.value && Symbol())
const guardsLeaving = computed(() => settings.confirmLeave ?? isEditable(settings))
const ready = computed(() => pdf.status === 'ready')
// A strict content security policy blocks a style attribute from the server, so the stylesheet reads `data-height` until mounting.
const { height, unsized } = useHeight(settings, body)

watch([() => pdf.page, ready], ([page], [before, wasReady]) => {
  if (ready.value && wasReady && page !== before) emit('page-changed', page)
  if (!ready.value) searching.value = describing.value = false
})

const offers = (tool: PdfTool) => offersTool(settings, tool)
const focusPages = () => scroller.value?.focus({ preventScroll: true })
const isTypingAdrift = useFocusKeeper(body, focusPages)

/** A form around the reader would take a document's field for one of its own. */
function keepInside(event: Event) {
  if (scroller.value?.contains(event.target as Node)) event.stopPropagation()
}

async function showSearch(shown: boolean) {
  searching.value = shown
  await nextTick()
  if (shown) searchBar.value?.focus()
  else focusPages()
}

function onKeydown(event: KeyboardEvent) {
  runShortcut(event, {
    reader: pdf,
    offers,
    isTypingAdrift,
    openSearch: () => showSearch(true),
    selectAll: () => inner.session?.selectAll(),
    scrollsSideways: () => !!inner.session?.view.scrollsSideways,
  })
}

defineExpose({
  /** All state and commands, as `usePdfReader` gives them. */
  reader: pdf,
  /** Goes to a page by number or label. */
  goToPage: pdf.goToPage,
  /** Goes to a place that the document has named. */
  goToDestination: pdf.goToDestination,
  /** Goes to the next page. */
  nextPage: pdf.nextPage,
  /** Goes to the previous page. */
  previousPage: pdf.previousPage,
  /** Zooms in by one step. */
  zoomIn: pdf.zoomIn,
  /** Zooms out by one step. */
  zoomOut: pdf.zoomOut,
  /** Turns the pages; by default 90 degrees clockwise. */
  rotate: pdf.rotate,
  /** Marks every match of a text and shows the first. */
  search: pdf.search,
  /** The file, with every change to its fields, marks and pages. */
  getBytes: pdf.getBytes,
  /** What the form fields hold, by name. */
  getFields: pdf.getFields,
  /** Fills form fields by name. */
  setFields: pdf.setFields,
  /** Marks what `getBytes` last gave as saved. */
  markSaved: pdf.markSaved,
  /** Keeps these pages, in this order. */
  arrangePages: pdf.arrangePages,
  /** Saves the file on the user's device. */
  download: pdf.download,
  /** Opens the browser's print dialog for the document, or for some pages. */
  print: pdf.print,
  /** Tries again what has failed, and keeps what was entered. */
  retry: pdf.retry,
  /** Loads the source again, without what was entered. */
  reload: pdf.reload,
  /** Puts the focus on the pages, so that the keyboard acts on them. */
  focus: focusPages,
})
</script>

<template>
  <div
    ref="root"
    class="sv-pdf"
    :data-height="height"
    v-bind="mounted && height ? { style: { height } } : {}"
    @keydown="onKeydown"
    @input="keepInside"
    @change="keepInside"
  >
    <div class="sv-pdf-frame">
      <slot v-if="settings.toolbar !== false" name="toolbar" :reader="pdf">
        <PdfToolbar
          :reader="pdf"
          :offers
          :searching
          @search="showSearch(!searching)"
          @properties="describing = true"
        >
          <template #start><slot name="toolbar-start" :reader="pdf" /></template>
          <template #end><slot name="toolbar-end" :reader="pdf" /></template>
        </PdfToolbar>
      </slot>
      <div v-if="editor || isEditable(settings)" :class="{ 'sv-pdf-edit-room': isEditable(settings) }">
        <PdfEditing
          v-if="editor && root && scroller"
          :key="editorKey"
          :editor
          :reader="pdf"
          :settings
          :root
          :scroller
        />
      </div>
      <PdfSearchBar v-if="searching" ref="searchBar" :reader="pdf" @close="showSearch(false)" />
      <div ref="body" class="sv-pdf-body" :class="{ 'sv-pdf-unsized': unsized }">
        <PdfSidebar
          v-if="ready && pdf.sidebar"
          :reader="pdf"
          :editor
          :arranges="offersEdit(settings, 'pages')"
        />
        <div class="sv-pdf-stage">
          <div
            ref="scroller"
            class="sv-pdf-scroller sv-focusable"
            role="group"
            :tabindex="ready ? 0 : -1"
            :aria-label="pdf.title || t('document')"
            :aria-busy="pdf.status === 'loading' || !!inner.busy.value"
          />
          <PdfStatus :reader="pdf" @done="focusPages">
            <template v-if="$slots.empty" #empty><slot name="empty" /></template>
            <template v-if="$slots.error" #error="{ error }"
              ><slot name="error" :error :retry="pdf.retry"
            /></template>
          </PdfStatus>
        </div>
      </div>
    </div>
    <PdfLeaveGuard v-if="guardsLeaving && (editor || pdf.modified)" :modified="() => pdf.modified" />
    <PdfProperties v-if="describing" :reader="pdf" @close="describing = false" />
  </div>
</template>
