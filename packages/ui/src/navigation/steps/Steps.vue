<!-- A wizard. Inside a form it checks each step's fields before it moves on. -->
<script setup lang="ts">
import checkIcon from 'bootstrap-icons/icons/check-lg.svg?raw'
import { computed, useTemplateRef } from 'vue'
import Button from '../../general/button/Button.vue'
import { useKeptScroll } from '../../foundation/vue/kept-scroll.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { REVEAL_EVENT } from '../../foundation/dom/reveal.ts'
import { useAllFormMessages } from '../../forms/form/useAllFormMessages.ts'
import Icon from '../../general/icon/Icon.vue'
import { meansSubmit } from './native-form.ts'
import { type StepItem, useSteps } from './useSteps.ts'

treatNullAsAbsent()

const {
  items,
  controls = true,
  label,
  finishLabel,
} = defineProps<{
  /** The steps. Each is drawn by the slot named after its `value`. */
  items: readonly StepItem[]
  /** Shows the Back, Next and Finish buttons. */
  controls?: boolean
  /** Name of the list of steps, for screen readers. */
  label?: string
  /** Text of the last step's button. */
  finishLabel?: string
}>()

/** The `value` of the step on show. Setting it skips the checks. */
const current = defineModel<string>({ default: undefined as never })

const emit = defineEmits<{
  /** The last step passed, and the form around it, if any, was submitted. */
  finish: []
}>()

defineSlots<{
  /** The content of the step whose `value` is the slot's name. */
  [value: string]: (props: { active: boolean }) => unknown
}>()

const t = useAllFormMessages()
const root = useTemplateRef<HTMLElement>('root')
const panelAt = (step: number) => root.value?.querySelectorAll<HTMLElement>(':scope > .sv-step-panel')[step]
const { index, busy, show, goTo, finish } = useSteps(() => items, current, panelAt)
const isLast = computed(() => index.value === items.length - 1)
const back = () => goTo(index.value - 1)

async function next() {
  if (!isLast.value) return goTo(index.value + 1)
  const finished = await finish()
  if (finished) emit('finish')
  return finished
}

// Neither Next nor Enter in a field may submit the form before the last step.
function onNext(event: Event) {
  event.preventDefault()
  return next()
}

// A form inside a step submits itself.
const isOwnEnter = (event: KeyboardEvent) =>
  meansSubmit(event) && !root.value?.contains((event.target as HTMLInputElement).form)

defineExpose({
  /** Checks the step and moves on, or finishes. It tells whether it did. */
  next,
  /** Goes one step back. */
  back,
})

const keepScroll = useKeptScroll()
</script>

<template>
  <div ref="root" class="sv-steps">
    <ol class="sv-step-list" :aria-label="label ?? t('steps')" @scroll="keepScroll">
      <li v-for="(item, step) in items" :key="item.value" :class="step < index && 'sv-step-done'">
        <button
          type="button"
          class="sv-step sv-focusable"
          :aria-current="step === index ? 'step' : undefined"
          @click="goTo(step)"
        >
          <span class="sv-step-mark">
            <Icon v-if="step < index" :svg="checkIcon" :label="t('stepDone')" />
            <template v-else>{{ step + 1 }}</template>
          </span>
          <span class="sv-step-text">
            {{ item.label }}
            <small v-if="item.description">{{ item.description }}</small>
          </span>
        </button>
      </li>
    </ol>
    <!-- Every step stays mounted, so that its fields keep their state and count in the final submit. -->
    <div
      v-for="(item, step) in items"
      :key="item.value"
      role="group"
      tabindex="-1"
      class="sv-step-panel"
      :aria-label="item.label"
      :hidden="step !== index"
      @[REVEAL_EVENT]="show(step)"
      @keydown="isOwnEnter($event) && onNext($event)"
    >
      <slot :name="item.value" :active="step === index" />
    </div>
    <div v-if="controls" class="sv-step-buttons">
      <Button v-if="index > 0" variant="outline" color="secondary" @click="back">{{ t('back') }}</Button>
      <Button type="submit" :loading="busy" @click="onNext">{{
        isLast ? (finishLabel ?? t('finish')) : t('nextStep')
      }}</Button>
    </div>
  </div>
</template>
