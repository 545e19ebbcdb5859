<script setup lang="ts">
import Button from '@strapvue/ui/general/button/Button.vue'
import Dialog from '@strapvue/ui/overlays/Dialog.vue'
import { computed, ref, shallowRef, useId } from 'vue'
import { missingLetters } from '../missing-letters.ts'
import { MOST_IMAGE_BYTES, readPicture } from '../pictures.ts'
import { forgetSignature, recallSignature, scannedSignature, typedSignature } from '../signatures.ts'
import type { Picture } from '../types.ts'
import { useEditingMessages } from '../useEditingMessages.ts'
import PdfFileButton from './PdfFileButton.vue'
import PdfSignaturePad from './PdfSignaturePad.vue'

const WAYS = ['signByDrawing', 'signByTyping', 'signByImage'] as const

const emit = defineEmits<{ close: []; sign: [picture: Picture, remember: boolean] }>()

const t = useEditingMessages()
const id = useId()
const way = ref<(typeof WAYS)[number]>('signByDrawing')
const name = ref('')
const remember = ref(false)
const fault = ref('')
const [drawn, scanned, remembered] = [shallowRef<Picture>(), shallowRef<Picture>(), shallowRef<Picture>()]
void recallSignature().then((found) => (remembered.value = found))

const letters = computed(() => (way.value === 'signByTyping' ? missingLetters(name.value) : ''))
const picture = computed(() => {
  if (way.value === 'signByTyping') return letters.value ? undefined : typedSignature(name.value)
  return (way.value === 'signByDrawing' ? drawn : scanned).value
})

async function scan([file]: File[]) {
  scanned.value = await readPicture(file!).then(scannedSignature, () => undefined)
  fault.value = scanned.value ? '' : t('badImage', { name: file!.name, size: MOST_IMAGE_BYTES / 1e6 })
}

function forget() {
  forgetSignature()
  remembered.value = undefined
}

const sign = () => picture.value && emit('sign', picture.value, remember.value)
</script>

<template>
  <Dialog open :title="t('toolSignature')" @close="emit('close')">
    <div class="sv-pdf-signing" @input.stop @change.stop>
      <div v-if="remembered" class="sv-pdf-remembered">
        <img class="sv-pdf-sample" :src="remembered.url" :alt="t('rememberedSignature')" />
        <Button size="sm" @click="emit('sign', remembered, false)">{{ t('useSignature') }}</Button>
        <Button size="sm" variant="outline" color="secondary" @click="forget">{{
          t('forgetSignature')
        }}</Button>
      </div>
      <div class="sv-pdf-ways" role="radiogroup" :aria-label="t('markSignature')">
        <label v-for="one in WAYS" :key="one" class="sv-pdf-option">
          <input v-model="way" class="form-check-input" type="radio" form="" :name="id" :value="one" />
          {{ t(one) }}
        </label>
      </div>
      <div v-show="way === 'signByDrawing'"><PdfSignaturePad @drawn="drawn = $event" /></div>
      <input
        v-if="way === 'signByTyping'"
        v-model="name"
        class="form-control"
        dir="auto"
        maxlength="80"
        autocomplete="name"
        :placeholder="t('yourName')"
        :aria-label="t('yourName')"
        @keydown.enter.prevent="$event.isComposing || sign()"
      />
      <p v-if="letters" class="sv-pdf-fault" role="alert">{{ t('missingLetters', { letters }) }}</p>
      <div v-if="way === 'signByImage'">
        <PdfFileButton variant="outline" accept="image/*" :label="t('chooseImage')" @pick="scan" />
        <p v-if="fault" class="sv-pdf-fault" role="alert">{{ fault }}</p>
      </div>
      <img
        v-if="picture && way !== 'signByDrawing'"
        class="sv-pdf-sample"
        :src="picture.url"
        :alt="t('markSignature')"
      />
      <label class="sv-pdf-option">
        <input v-model="remember" class="form-check-input" type="checkbox" />
        {{ t('rememberSignature') }}
      </label>
      <p class="sv-pdf-limited">{{ t('onlyPicture') }}</p>
    </div>
    <template #footer>
      <Button variant="outline" color="secondary" @click="emit('close')">{{ t('cancel') }}</Button>
      <Button :disabled="!picture" @click="sign">{{ t('placeSignature') }}</Button>
    </template>
  </Dialog>
</template>
