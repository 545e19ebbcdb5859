<script setup lang="ts">
import searchIcon from 'bootstrap-icons/icons/search.svg?raw'
import { shallowRef, useId, watch } from 'vue'
import { useFormMessages } from '../../forms/form/useFormMessages.ts'
import { isComposing } from '../../forms/input/composition.ts'
import type { Popup } from '../../forms/input/usePopup.ts'
import OptionList from '../../forms/select/OptionList.vue'
import type { Option } from '../../forms/select/options.ts'
import { useListKeys } from '../../forms/select/useListKeys.ts'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import CloseButton from '../../general/icon/CloseButton.vue'
import Icon from '../../general/icon/Icon.vue'
import ModalFrame from '../../overlays/modal/ModalFrame.vue'
import type { CommandItem } from './types.ts'
import { type CommandOption, type PaletteProps, useCommandOptions } from './useCommandOptions.ts'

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
const keys = useListKeys(
  { id, isOpen: true, close() {} } as Popup,
  () => options.value,
  () => options.value.findIndex(({ disabled }) => !disabled),
)
const commandOf = (option: Option) => (option as CommandOption).command

watch(search, () => keys.highlight())

function onKeydown(event: KeyboardEvent) {
  if (isComposing(event) || keys.navigate(event, () => {}) || event.key !== 'Enter') return
  event.preventDefault()
  // A form around the palette must not take it for a submit.
  event.stopPropagation()
  if (keys.option && !keys.option.disabled) emit('choose', commandOf(keys.option))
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
    <OptionList
      :id
      :options
      :active="keys.index.value"
      :is-selected="(option) => option.value === keys.option?.value"
      :aria-label="label"
      @mousedown.prevent
      @highlight="keys.highlight($event as CommandOption)"
      @pick="emit('choose', commandOf($event))"
    >
      <template #option="{ option }">
        <slot name="item" :item="commandOf(option)">
          <Icon v-if="commandOf(option).icon" class="sv-palette-icon" :svg="commandOf(option).icon!" />
          {{ option.label }} <span class="sv-palette-note">{{ commandOf(option).description }}</span>
        </slot>
      </template>
      <template #mark="{ option }"
        ><bdi class="sv-palette-note">{{ commandOf(option).shortcut }}</bdi></template
      >
    </OptionList>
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
