<!-- A search box over commands, pages and records, which a shortcut opens anywhere. -->
<script setup lang="ts">
import { computed, getCurrentInstance, nextTick, shallowRef, watch } from 'vue'
import { readStored, writeStored } from '../../foundation/dom/stored.ts'
import { useLink } from '../../foundation/vue/link.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import OverlayPortal from '../../overlays/layer/OverlayPortal.ts'
import { useWhileShown } from '../../overlays/layer/useWhileShown.ts'
import type { MenuItem } from '../types.ts'
import { useAppRouter } from '../useAppRouter.ts'
import { commandsOfMenu, idOf, isShortcut } from './commands.ts'
import PalettePanel from './PalettePanel.vue'
import type { CommandItem, CommandLoader } from './types.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const {
  items,
  menu,
  stateKey,
  shortcut = 'mod+k',
  maxRecent = 5,
} = defineProps<{
  /** The commands. */
  items?: readonly CommandItem[]
  /** A Menu's items, whose links and commands are listed after `items`. */
  menu?: readonly MenuItem[]
  /** Fetches further entries for the typed text. Only the latest request counts; earlier ones are aborted. */
  load?: CommandLoader
  /** Milliseconds without typing before `load` is called. By default 200. */
  loadDelay?: number
  /** The keys that open and close it, such as `/` or `alt+shift+p`. `mod` is Ctrl or ⌘. An empty text binds none. */
  shortcut?: string
  /** How many recent commands are listed first. */
  maxRecent?: number
  /** Remembers the recent commands in `localStorage`, under this key. */
  stateKey?: string
  /** Name for screen readers. */
  label?: string
  /** Text shown while the box is empty. */
  placeholder?: string
}>()

/** Whether it is shown. */
const open = defineModel<boolean>('open', { default: false })

const emit = defineEmits<{
  /** An entry was chosen. */
  select: [item: CommandItem]
}>()

defineSlots<{
  /** Replaces the content of each row. */
  item?: (props: { item: CommandItem }) => unknown
  /** Shown when nothing matches. */
  empty?: (props: { search: string }) => unknown
}>()

const t = useLaterMessages()
const instance = getCurrentInstance()!
const linkTo = useLink()
const { router } = useAppRouter()
const commands = computed(() => [...(items ?? []), ...commandsOfMenu(menu ?? [])])
const recent = shallowRef<string[]>([])

function recall() {
  const { ids } = readStored(stateKey)
  if (stateKey && Array.isArray(ids)) recent.value = ids
}

function follow({ to, target }: CommandItem) {
  if (!to) return
  const { is, attrs } = linkTo(to)
  const href =
    is === 'a'
      ? (attrs.href as string | undefined)
      : (router?.resolve(to) as { href?: string } | undefined)?.href
  if (is !== 'a' && !target) return router?.push(to)
  if (href) window.open(href, target ?? '_self', 'noopener')
}

async function choose(command: CommandItem) {
  const id = idOf(command)
  if (commands.value.some((known) => idOf(known) === id)) {
    recent.value = [id, ...recent.value.filter((other) => other !== id)].slice(0, maxRecent)
    writeStored(stateKey, { ids: recent.value })
  }
  open.value = false
  // The focus goes back first, so that a command can move it.
  await nextTick()
  emit('select', command)
  await Promise.all([command.onSelect?.(), follow(command)])
}

/** Whether a LoadingOverlay lies over the place where it is written. */
const isCovered = () => !!(instance.subTree.el as Node).parentElement?.closest('[inert][aria-busy]')

function onKeydown(event: KeyboardEvent) {
  if (!shortcut || event.defaultPrevented || event.isComposing || !isShortcut(event, shortcut)) return
  const [target] = event.composedPath()
  const isTyping =
    !event.ctrlKey &&
    !event.metaKey &&
    !event.altKey &&
    target instanceof Element &&
    target.matches(':read-write')
  // A dialog waits for its answer, and a command could lead away from it.
  if (
    isTyping ||
    isCovered() ||
    (!open.value && [...document.querySelectorAll('dialog[open]')].some((dialog) => dialog.matches(':modal')))
  )
    return
  event.preventDefault()
  if (!event.repeat) open.value = !open.value
}

useWhileShown(() => {
  recall()
  addEventListener('keydown', onKeydown)
  return () => removeEventListener('keydown', onKeydown)
})
watch(
  () => stateKey,
  () => ((recent.value = []), recall()),
)
watch(open, (isOpen) => isOpen && recall())
</script>

<template>
  <OverlayPortal v-if="open">
    <PalettePanel
      v-bind="$attrs"
      :commands
      :recent="recent.slice(0, maxRecent)"
      :load
      :load-delay
      :label="label ?? t('commands')"
      :placeholder="placeholder ?? t('searchCommands')"
      @choose="choose"
      @close="open = false"
    >
      <template v-if="$slots.item" #item="{ item }"><slot name="item" :item /></template>
      <template v-if="$slots.empty" #empty="{ search }"><slot name="empty" :search /></template>
    </PalettePanel>
  </OverlayPortal>
</template>
