import { vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { reactive, shallowRef } from 'vue'
import { render } from '../../../../../../tests/testing/browser.ts'
import * as library from '../../../index.ts'

export const components = Object.fromEntries(Object.entries(library).filter(([name]) => /^[A-Z]/.test(name)))
export const rules = Object.fromEntries(Object.entries(library).filter(([name]) => /^[a-z]/.test(name)))

/** Mounts `fields` in a form with a Save button. `updates` lists the components that render again. */
export function mountForm(
  fields,
  values = {},
  { scope = {}, form: attrs = '', locale = 'en-US', messages, save = vi.fn() } = {},
) {
  const model = reactive(values)
  const form = shallowRef()
  const updates = []
  const errors = []
  const recordUpdates = {
    updated() {
      updates.push(this.$props.name ?? this.$options.__name ?? 'parent')
    },
  }
  const wrapper = render(
    {
      components,
      setup: () => ({ ...rules, model, form, save, locale, messages, ...scope }),
      template: `<ConfigProvider :locale="locale" :messages="messages">
        <ValidateForm ref="form" :model="model" ${attrs} @valid-submit="save">
          ${fields}
          <button type="submit">Save</button>
        </ValidateForm>
      </ConfigProvider>`,
    },
    { global: { mixins: [recordUpdates], config: { errorHandler: (error) => errors.push(error) } } },
  )
  return { wrapper, model, form: form.value.form, save, updates, errors }
}

export const input = (name) => document.querySelector(`[name="${name}"]`)
export const messageOf = (name) =>
  input(name).closest('.sv-field').querySelector(':scope > .sv-error')?.textContent
export const messages = () =>
  [...document.querySelectorAll('.sv-error')].map(({ textContent }) => textContent)
export const press = (keys) => userEvent.keyboard(keys)
export const button = (name) => page.getByRole('button', { name, exact: true })
export const clickSave = () => button('Save').click()
export const settled = () => new Promise((resolve) => setTimeout(resolve))

/** Replaces the text key by key, and stays in the input. */
export async function type(name, keys) {
  input(name).focus()
  input(name).select()
  await press(keys || '{Backspace}')
}

/** Replaces the text in one edit, as a paste does, and stays in the input. */
export async function paste(name, text) {
  input(name).focus()
  input(name).select()
  document.execCommand(text ? 'insertText' : 'delete', false, text)
  await settled()
}

export async function leave() {
  document.activeElement.blur()
  await settled()
}

export async function enter(name, text) {
  await paste(name, text)
  await leave()
}

/** A function whose calls the test answers, in any order. */
export function answerLater() {
  const calls = []
  const ask = (value, context) =>
    new Promise((resolve, reject) => calls.push({ value, signal: context.signal, resolve, reject }))
  return { calls, ask }
}
