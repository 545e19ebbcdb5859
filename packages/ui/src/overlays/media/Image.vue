<!-- A picture that loads when it comes near, has a fallback, and can open in a viewer. -->
<script setup lang="ts">
import brokenIcon from 'bootstrap-icons/icons/image.svg?raw'
import { computed, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { lazyComponent, withStyles } from '../../foundation/vue/lazy-component.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import Icon from '../../general/icon/Icon.vue'
import OverlayPortal from '../layer/OverlayPortal.ts'
import type { ImageItem } from './types.ts'

treatNullAsAbsent()

const {
  src,
  alt = '',
  fallback,
  preview,
  gallery,
  width,
  height,
  fit = 'cover',
} = defineProps<{
  /** Its address. */
  src?: string
  /** What it shows. Without one it is decorative. */
  alt?: string
  /** Addresses for other sizes, as on an `<img>`. */
  srcset?: string
  /** Which of those to take, as on an `<img>`. */
  sizes?: string
  /** Address of a picture to show if `src` is missing or fails. */
  fallback?: string
  /** Width, in pixels or as a CSS length. */
  width?: number | string
  /** Height, in pixels or as a CSS length. With `width` it keeps the page from moving. */
  height?: number | string
  /** How the picture fills that box. */
  fit?: 'cover' | 'contain' | 'fill' | 'none' | 'scale-down'
  /** Loads it at once, as a picture at the top of a page should. */
  eager?: boolean
  /** Lets the user open it in a viewer. An address shows that picture there, such as a larger one. */
  preview?: boolean | string
  /** The pictures that the viewer leafs through, starting from this one. It implies `preview`. */
  gallery?: readonly ImageItem[]
}>()

/** Whether the viewer is shown. */
const open = defineModel<boolean>('open', { default: false })

const emit = defineEmits<{
  /** The picture, or its fallback, has loaded. */
  loaded: []
  /** The picture at this address could not be loaded. */
  failed: [src: string]
}>()

defineSlots<{
  /** Shown until the picture has loaded. */
  placeholder?: () => unknown
  /** Shown when there is no picture to show. */
  error?: () => unknown
}>()

const ImageViewer = lazyComponent(() => withStyles(import('./ImageViewer.vue')))

const t = useLaterMessages()
const image = useTemplateRef('image')
const failed = shallowRef<string[]>([])
const loaded = shallowRef<string>()
const current = computed(() => [src, fallback].find((address) => address && !failed.value.includes(address)))
const canOpen = computed(() => (!!preview || !!gallery?.length) && !!src && current.value === src)
const viewed = computed(() => {
  const own = { src: typeof preview === 'string' && preview ? preview : (src ?? ''), alt }
  const start = gallery?.findIndex((item) => item.src === own.src) ?? -1
  return start < 0 ? { items: [own, ...(gallery ?? [])], start: 0 } : { items: gallery!, start }
})
const lengthOf = (size?: number | string) => (Number(size) ? `${size}px` : size)

function onLoad() {
  if (loaded.value === current.value) return
  loaded.value = current.value
  emit('loaded')
}

function onError() {
  const address = current.value!
  failed.value = [...failed.value, address]
  emit('failed', address)
}

watch(
  () => src,
  () => (failed.value = []),
)

// A server-rendered picture may have settled before anything listened. An SVG can load and have no width.
onMounted(() => {
  const element = image.value
  if (!element?.complete || !element.currentSrc) return
  if (element.naturalWidth) onLoad()
  else element.decode?.().then(onLoad, () => image.value === element && onError())
})
</script>

<template>
  <span
    class="sv-image"
    :class="loaded !== current && 'sv-image-blank'"
    :style="{ width: lengthOf(width), height: lengthOf(height) }"
  >
    <template v-if="current">
      <span v-if="$slots.placeholder && loaded !== current" class="sv-image-placeholder"
        ><slot name="placeholder"
      /></span>
      <!-- `loading` comes first, since some browsers start on `src` at once. -->
      <img
        :key="current"
        ref="image"
        class="sv-image-picture"
        :loading="eager ? 'eager' : 'lazy'"
        :sizes
        :srcset="current === src ? srcset : undefined"
        :src="current"
        :alt
        :style="{ objectFit: fit }"
        @load="onLoad"
        @error="onError"
      />
    </template>
    <span v-else class="sv-image-error">
      <slot name="error"
        ><Icon
          :svg="brokenIcon"
          :label="[alt, src && t('imageFailed')].filter(Boolean).join(': ') || undefined"
      /></slot>
    </span>
    <button
      v-if="canOpen"
      type="button"
      class="sv-image-open"
      aria-haspopup="dialog"
      :aria-label="alt ? `${t('viewImage')}: ${alt}` : t('viewImage')"
      @click="open = true"
    />
    <OverlayPortal v-if="open && src"><ImageViewer v-bind="viewed" @close="open = false" /></OverlayPortal>
  </span>
</template>
