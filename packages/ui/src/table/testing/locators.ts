import { page } from 'vitest/browser'

const byRole = (role) => (name) => page.getByRole(role, { name, exact: true })

export const button = byRole('button')
export const checkbox = byRole('checkbox')
export const combobox = byRole('combobox')
export const text = (content) => page.getByText(content, { exact: false })
export const field = (label) => page.getByLabelText(label, { exact: true })
