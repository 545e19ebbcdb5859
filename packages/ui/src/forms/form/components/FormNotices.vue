<script setup lang="ts">
import { getCurrentInstance, h, inject, render, useTemplateRef, watchPostEffect } from 'vue'
import { formKey } from '../fields/form-context.ts'
import { describeIssue, useScrollOnAlarm } from './issue-list.ts'

// A component of its own, so that a new message does not render the form.
const form = inject(formKey)!
const instance = getCurrentInstance()!
useScrollOnAlarm(form, useTemplateRef('list'))

const drawList = () =>
  h(
    'div',
    { class: 'alert alert-danger sv-form-notices', role: 'alert' },
    form.unplaced.map((issue) => h('div', describeIssue(issue))),
  )

// A modal hides the top of a form that lies behind it. No Teleport, which every form would then load.
watchPostEffect((onCleanup) => {
  const modal = form.unplaced.length && form.modal
  if (!modal || modal.contains(instance.subTree.el as Node) || modal.querySelector('.sv-error-summary'))
    return
  const host = document.createElement('div')
  render(drawList(), host)
  modal.querySelector('.sv-modal-body')?.prepend(host)
  host.scrollIntoView?.({ block: 'nearest' })
  onCleanup(() => host.remove())
})
</script>

<template>
  <component :is="drawList()" v-if="form.unplaced.length && !form.summaries.value" ref="list" />
</template>
