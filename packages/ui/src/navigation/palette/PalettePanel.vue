<script setup lang="ts">
import searchIcon from 'bootstrap-icons/icons/search.svg?raw'
import { shallowRef, useId, useTemplateRef, watch } from 'vue'
import { useFormMessages } from '../../forms/form/useFormMessages.ts'
import { isComposing } from '../../forms/input/composition.ts'
import type { Popup } from '../../forms/input/usePopup.ts'
import { useListKeys } from '../../forms/select/useListKeys.ts'
import { useOptionRows } from '../../forms/select/useOptionRows.ts'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import CloseButton from '../../general/icon/CloseButton.vue'
import Icon from '../../general/icon/Icon.vue'
import ModalFrame from '../../overlays/modal/ModalFrame.vue'
import type { CommandItem } from './types.ts'
import { type PaletteProps, useCommandOptions } from './useCommandOptions.ts'

const props = defineProps<PaletteProps & { label: string; placeholder: string }>()
const emit = defineEmits<{ choose: [command: CommandItem]; close: [] }>()
defineSlots<{
  item?: (props: { item: CommandItem }) => unknown
  empty?: (props: { search: string }) => unknown
}>()

const t = useAppMessages()
const form = useFormMessages()
const id = useId()
const search = shallowRef('')
const { options, status, retry } = useCommandOptions(props, search)
const { view, measure, scrollTo } = useOptionRows(() => options.value, useTemplateRef<HTMLElement>('list'))
const keys = useListKeys(
  { id, isOpen: true, close() {} } as Popup,
  () => options.value,
  () => options.value.findIndex(({ disabled }) => !disabled),
)
const commandAt = (index: number) => options.value[index]!.command
const showActive = () => keys.index.value >= 0 && scrollTo(keys.index.value)

watch(search, () => keys.highlight())
watch(search, showActive, { flush: 'post' })

function onKeydown(event: KeyboardEvent) {
  if (isComposing(event)) return
  if (keys.navigate(event, () => {})) return showActive()
  if (event.key !== 'Enter') return
  event.preventDefault()
  // A form around the palette must not take it for a submit.
  event.stopPropagation()
  if (keys.option && !keys.option.disabled) emit('choose', commandAt(keys.index.value))
  else if (status.value === 'failed') retry()
}
</script>

<template>
  <ModalFrame class="sv-dialog sv-dialog-md sv-palette" :aria-label="label" @dismiss="emit('close')">
    <div class="sv-palette-search">
      <Icon :svg="searchIcon" />
      <input
        v-bind="keys.attrs"
        :value="search"
        class="sv-palette-input"
        form=""
        autofocus
        spellcheck="false"
        enterkeyhint="go"
        aria-autocomplete="list"
        :aria-label="label"
        :placeholder
        @input="search = ($event.target as HTMLInputElement).value"
        @keydown="onKeydown"
      />
      <CloseButton @click="emit('close')" />
    </div>
    <div
      :id
      ref="list"
      class="sv-option-list"
      role="listbox"
      tabindex="-1"
      :hidden="!options.length"
      :aria-label="label"
      @mousedown.prevent
    >
      <div role="none" :style="{ paddingBlock: `${view.before}px ${view.after}px` }">
        <div
          v-for="({ name, rows }, place) in view.groups"
          :key="place"
          :role="name ? 'group' : 'none'"
          :aria-label="name"
        >
          <div
            v-for="{ option, index, heading } in rows"
            :key="index"
            :ref="measure"
            role="none"
            :data-index="index"
          >
            <div v-if="heading" class="sv-option-heading" aria-hidden="true">{{ heading }}</div>
            <div
              :id="`${id}-${index}`"
              role="option"
              class="sv-option"
              :class="index === keys.index.value && 'sv-option-active'"
              :aria-selected="index === keys.index.value"
              :aria-disabled="option.disabled || undefined"
              :aria-posinset="index + 1"
              :aria-setsize="options.length"
              @pointermove="option.disabled || keys.highlight(options[index])"
              @click="option.disabled || emit('choose', commandAt(index))"
            >
              <slot name="item" :item="commandAt(index)">
                <Icon v-if="commandAt(index).icon" :svg="commandAt(index).icon!" />
                <span class="sv-option-text"
                  >{{ option.label }}
                  <span class="sv-palette-note">{{ commandAt(index).description }}</span></span
                >
                <bdi v-if="commandAt(index).shortcut" class="sv-palette-note">{{
                  commandAt(index).shortcut
                }}</bdi>
              </slot>
            </div>
          </div>
        </div>
      </div>
    </div>
    <div class="sv-option-status" role="status">
      <span v-if="status === 'loading'">{{ t('loading') }}</span>
      <span v-else-if="status === 'failed'">
        {{ form('loadFailed') }}
        <button type="button" class="btn btn-link btn-sm" @mousedown.prevent @click="retry">
          {{ t('tryAgain') }}
        </button>
      </span>
      <span v-else-if="!options.length"><slot name="empty" :search>{{ t('noMatches') }}</slot></span>
    </div>
  </ModalFrame>
</template>
