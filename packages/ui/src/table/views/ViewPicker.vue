<script setup lang="ts">
import viewsIcon from 'bootstrap-icons/icons/bookmark.svg?raw'
import linkIcon from 'bootstrap-icons/icons/link-45deg.svg?raw'
import deleteIcon from 'bootstrap-icons/icons/trash3.svg?raw'
import { reactive, ref, useTemplateRef, watch } from 'vue'
import ValidateForm from '../../forms/form/components/ValidateForm.vue'
import InputText from '../../forms/input/InputText.vue'
import Button from '../../general/button/Button.vue'
import Popover from '../../overlays/Popover.vue'
import type { SavedView } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'
import { useViews } from './useViews.ts'
import { MAX_NAME_LENGTH } from './view-format.ts'

const GHOST = { size: 'sm', color: 'secondary', variant: 'ghost' } as const

const { t, views, apply, refresh, isCurrent, save, remove, linkTo } = useViews()
const form = useTemplateRef('form')
const nameInput = useTemplateRef('nameInput')
const isOpen = ref(false)
const draft = reactive({ name: null as string | null })
const shared = ref<{ link: string; isCopied: boolean }>()
watch(isOpen, (opens) => (opens ? refresh() : (shared.value = undefined)))

const isTaken = () => views.value.some(({ name }) => name === draft.name?.trim())

async function onSave() {
  try {
    await save(draft.name!.trim())
    form.value?.reset({ name: null })
  } catch (error) {
    form.value?.setErrors({ name: `${t('viewsFailed')} ${reasonOf(error)}`.trim() })
  }
}

async function share(view: SavedView) {
  const link = linkTo(view)
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  )
  shared.value = { link, isCopied }
}

function onRemove(view: SavedView) {
  nameInput.value?.focus()
  return remove(view)
}
</script>

<template>
  <Popover v-model:open="isOpen" :title="t('views')" placement="bottom-end">
    <template #trigger
      ><Button v-bind="GHOST" variant="outline" :icon="viewsIcon">{{ t('views') }}</Button></template
    >
    <ul v-if="views.length" class="sv-table-views">
      <li v-for="view in views" :key="view.name">
        <Button
          v-bind="GHOST"
          :aria-current="isCurrent(view) || undefined"
          @click="(apply(view), (isOpen = false))"
          ><bdi>{{ view.name }}</bdi></Button
        >
        <Button
          v-bind="GHOST"
          :icon="linkIcon"
          :label="t('shareView', { name: view.name })"
          @click="void share(view)"
        />
        <Button
          v-bind="GHOST"
          :icon="deleteIcon"
          :label="t('deleteRow', { row: view.name })"
          @click="void onRemove(view)"
        />
      </li>
    </ul>
    <div role="status">
      <InputText
        v-if="shared"
        size="sm"
        readonly
        :model-value="shared.link"
        :label="t(shared.isCopied ? 'linkCopied' : 'viewLink')"
      />
    </div>
    <ValidateForm ref="form" size="sm" validate-on="submit" :model="draft" @valid-submit="onSave">
      <InputText ref="nameInput" name="name" required :label="t('viewName')" :maxlength="MAX_NAME_LENGTH" />
      <Button type="submit" size="sm">{{ t(isTaken() ? 'replaceView' : 'saveView') }}</Button>
    </ValidateForm>
  </Popover>
</template>
