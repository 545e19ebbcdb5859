import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { reactive, ref } from 'vue'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { show } from '../../foundation/testing/show.ts'

const thumb = (name) => page.getByRole('slider', { name })

test('an empty Slider can be set to its start, and tabbing through leaves it empty', async () => {
  const score = ref(null)
  show('<SvSlider v-model="score" label="Score" />', { score })
  thumb('Score').element().focus()
  await userEvent.keyboard('{Shift}')
  expect(score.value).toBeNull()
  await userEvent.keyboard('{Home}')
  expect(score.value).toBe(0)
})

test('two thumbs give a pair, cannot pass each other, and are both in a FormData', async () => {
  const model = reactive({ price: [20, 60] })
  show('<SvValidateForm :model="model"><SvSlider name="price" label="Price" range /></SvValidateForm>', {
    model,
  })
  thumb('Price from').element().focus()
  await userEvent.keyboard('{End}{Tab}{ArrowRight}')
  expect(model.price).toEqual([60, 61])
  await expect.element(thumb('Price from')).toHaveValue('60')
  expect(new FormData(document.querySelector('form')).getAll('price')).toEqual(['60', '61'])
  expect(await axeViolations()).toEqual([])
})

test.each([
  ['ltr', [5, 5], 0.2, [2, 5]],
  ['ltr', [5, 5], 0.8, [5, 8]],
  ['rtl', [1, 3], 0.6, [1, 4]],
  ['ltr', [10, 10], 0.3, [3, 10]],
  ['rtl', [0, 0], 0.3, [0, 7]],
])('%s: with %j, a press at %d of the track takes the nearer thumb', async (dir, start, at, expected) => {
  const pair = ref(start)
  show(`<div dir="${dir}"><SvSlider v-model="pair" label="Price" range :max="10" /></div>`, { pair })
  const track = document.querySelector('.sv-slider-track')
  await userEvent.click(track, { position: { x: track.offsetWidth * at, y: track.offsetHeight / 2 } })
  expect(pair.value).toEqual(expected)
})

test.each([
  [33, 10, '{ArrowLeft}', 30],
  [37, 10, '{ArrowRight}{ArrowRight}', 50],
  [0.25, 0.1, '{ArrowRight}', 0.3],
  [33, 10, '{End}', 100],
])('%d is drawn between steps of %d, and %s gives %d', async (start, step, keys, expected) => {
  const score = ref(start)
  show(`<SvSlider v-model="score" label="Score" :step="${step}" />`, { score })
  const input = thumb('Score').element()
  expect(input.valueAsNumber).toBe(start)
  input.focus()
  await userEvent.keyboard(keys)
  expect([score.value, input.valueAsNumber]).toEqual([expected, expected])
})

test.each([
  [-3, 0.8, [5, 8], 'Price to'],
  [3, 0.2, [2, 5], 'Price from'],
  [3, 0.8, [5, 8], 'Price to'],
])('thumbs on one value, held %d px off centre, can be dragged to %d', async (off, to, expected, focused) => {
  const pair = ref([5, 5])
  show('<SvSlider v-model="pair" label="Price" range :max="10" :show-value="false" />', { pair })
  const track = document.querySelector('.sv-slider-track')
  const at = (share, shift = 0) => ({ x: track.offsetWidth * share + shift, y: track.offsetHeight / 2 })
  await userEvent.dragAndDrop(track, track, { sourcePosition: at(0.5, off), targetPosition: at(to) })
  expect(pair.value).toEqual(expected)
  expect([...track.children].map((input) => input.valueAsNumber)).toEqual(expected)
  await expect.element(thumb(focused)).toHaveFocus()
})
