import { searchForm } from '../../forms/select/useOptionSource.ts'
import { shortcutKey } from '../../foundation/dom/shortcut-key.ts'
import type { MenuItem } from '../types.ts'
import type { CommandItem } from './types.ts'

export const idOf = ({ value, group, label }: CommandItem): string =>
  JSON.stringify(value ?? [group ?? '', label])

/** A Menu's links and commands, each under the names of the groups that hold it. */
export function commandsOfMenu(items: readonly MenuItem[], group?: string, isLocked = false): CommandItem[] {
  return items.flatMap(({ label, value, to, target, icon, children, ...item }) => {
    const disabled = isLocked || item.disabled
    return [
      ...(to || !children ? [{ label, value, to, target, icon, group, disabled }] : []),
      ...commandsOfMenu(children ?? [], group ? `${group} / ${label}` : label, disabled),
    ]
  })
}

/** Makes a search that needs every word. Labels that start with the text come first, then those that hold it. */
export function createCommandSearch(commands: readonly CommandItem[]): (text: string) => CommandItem[] {
  const entries = commands.map((command) => ({
    command,
    label: searchForm(String(command.label)),
    all: searchForm(
      [command.label, command.description, command.group, ...(command.keywords ?? [])].join(' '),
    ),
  }))
  return (text) => {
    const typed = searchForm(text)
    const words = typed.split(/\s+/)
    const rank = (label: string) =>
      label.startsWith(typed) ? 0 : words.every((word) => label.includes(word)) ? 1 : 2
    return entries
      .filter(({ all }) => words.every((word) => all.includes(word)))
      .sort((a, b) => rank(a.label) - rank(b.label))
      .map(({ command }) => command)
  }
}

/** Whether a key press is a shortcut such as `mod+k`, where `mod` is Ctrl or ⌘. */
export function isShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.toLowerCase().split(/\+(?!$)/)
  const key = parts.pop()!
  const has = (name: string) => parts.includes(name)
  const isKey = event.key?.toLowerCase() === key || (parts.length > 0 && shortcutKey(event) === key)
  const isCommand = has('mod')
    ? event.ctrlKey !== event.metaKey
    : event.ctrlKey === has('ctrl') && event.metaKey === has('meta')
  // Some layouts need Shift for a sign such as the slash.
  const isShift = event.shiftKey === has('shift') || (!has('shift') && /^\W$/.test(key))
  return isKey && isCommand && isShift && event.altKey === has('alt')
}
