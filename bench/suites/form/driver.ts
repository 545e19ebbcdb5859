// A contestant takes `names`, draws a labelled input for each and a #submit button,
// and shows "ERR required" for an empty value and "ERR short" for fewer than three characters.
import type { Component } from 'vue'
import { appOf, check, root } from '../../page/host.ts'
import { heapGrowth, layout, microtasks, quantile, settle, timed, untilIdle } from '../../page/timing.ts'

const TEXT = 'abcdefghijklmnopqrstu'

const inputs = root.getElementsByTagName('input')
const errorCount = () => root.textContent.split('ERR ').length - 1
const namesOf = (count: number) => Array.from({ length: count }, (_, index) => `f${index}`)

/** The median of real edits, each with its flush and layout, and all the main thread's work for one. */
async function type(input: HTMLInputElement) {
  input.focus()
  await settle(200)
  const times = []
  const cpu = await window.cpuMs()
  for (const character of TEXT) {
    console.timeStamp('key')
    const start = performance.now()
    document.execCommand('insertText', false, character)
    await microtasks()
    layout()
    times.push(performance.now() - start)
    console.timeStamp('end')
    await settle(20)
  }
  check(input.value === TEXT, 'typing was lost')
  return { median: quantile(times, 0.5), cpu: ((await window.cpuMs()) - cpu) / TEXT.length }
}

export default (contestant: Component): Window['tasks'] => ({
  async measure(count) {
    const app = appOf(contestant, { names: namesOf(count) })
    const empty = await window.heapMb()
    const mount = await untilIdle('mount', () =>
      timed(
        () => app.mount(root),
        () => inputs.length === count,
      ),
    )
    await settle(300)
    const heap = (await window.heapMb()) - empty

    const input = inputs[count / 2]!
    const key = await type(input)
    input.select()
    document.execCommand('delete')
    await settle(200)
    const submit = await untilIdle('submit', () =>
      timed(
        () => document.getElementById('submit')!.click(),
        () => errorCount() >= count,
      ),
    )
    await settle(600)
    const keyAfterSubmit = await type(input)
    await settle(400)
    check(errorCount() === count - 1, `${errorCount()} errors are shown, not ${count - 1}`)
    return {
      ...mount,
      key: key.median,
      keyCpu: key.cpu,
      ...submit,
      keyAfterSubmit: keyAfterSubmit.median,
      heap,
    }
  },

  async updates(count) {
    let updates = 0
    appOf(contestant, { names: namesOf(count) })
      .mixin({ updated: () => void updates++ })
      .mount(root)
    await type(inputs[0]!)
    await settle(200)
    updates = 0
    document.execCommand('insertText', false, 'z')
    await settle(200)
    return { updates }
  },

  leak: (count) =>
    heapGrowth(
      () => appOf(contestant, { names: namesOf(count) }),
      () => inputs.length === count,
    ),
})
