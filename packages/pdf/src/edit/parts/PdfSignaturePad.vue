<script setup lang="ts">
import Button from '@strapvue/ui/general/button/Button.vue'
import { useTemplateRef } from 'vue'
import { followPointer } from '../follow-pointer.ts'
import { trimmed } from '../pictures.ts'
import { INK } from '../signatures.ts'
import type { Picture } from '../types.ts'
import { useEditingMessages } from '../useEditingMessages.ts'

const [WIDTH, HEIGHT] = [1200, 450]

const emit = defineEmits<{ drawn: [picture: Picture | undefined] }>()

const t = useEditingMessages()
const canvas = useTemplateRef('canvas')
const penOf = () => canvas.value!.getContext('2d', { willReadFrequently: true })!

function draw(press: PointerEvent) {
  if (press.button || !press.isPrimary) return
  const pen = Object.assign(penOf(), { strokeStyle: INK, lineWidth: 7, lineCap: 'round' })
  const { left, top, width, height } = pen.canvas.getBoundingClientRect()
  let last: [number, number] | undefined

  function lineTo({ clientX, clientY }: PointerEvent) {
    const point: [number, number] = [((clientX - left) * WIDTH) / width, ((clientY - top) * HEIGHT) / height]
    pen.beginPath()
    pen.moveTo(...(last ?? ([point[0] - 0.1, point[1]] as const)))
    pen.lineTo(...(last = point))
    pen.stroke()
  }

  lineTo(press)
  followPointer(press, {
    move: (event) => [...(event.getCoalescedEvents?.() ?? []), event].forEach(lineTo),
    end: () => emit('drawn', trimmed(pen.canvas)),
  })
}

function clear() {
  penOf().clearRect(0, 0, WIDTH, HEIGHT)
  emit('drawn', undefined)
}
</script>

<template>
  <canvas
    ref="canvas"
    class="sv-pdf-pad"
    role="img"
    :aria-label="t('signHere')"
    :width="WIDTH"
    :height="HEIGHT"
    @pointerdown.prevent="draw"
  />
  <Button size="sm" variant="outline" color="secondary" @click="clear">{{ t('clearSignature') }}</Button>
</template>
