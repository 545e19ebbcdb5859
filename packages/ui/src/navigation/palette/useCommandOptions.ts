import { computed, type Ref, watch } from 'vue'
import type { Option } from '../../forms/select/options.ts'
import { useOptionSource } from '../../forms/select/useOptionSource.ts'
import { rowKeys } from '../../foundation/dom/row-keys.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import { createCommandSearch, idOf } from './commands.ts'
import type { CommandItem, CommandLoader } from './types.ts'

export type CommandOption = Option<string> & { command: CommandItem }

export interface PaletteProps {
  commands: readonly CommandItem[]
  recent: readonly string[]
  load?: CommandLoader
  loadDelay?: number
}

function toOptions(commands: readonly CommandItem[], origin: string, heading?: string): CommandOption[] {
  const keys = rowKeys(commands.map((command) => ({ value: idOf(command) })))
  return commands.map((command, index) => ({
    value: `${origin} ${keys[index]}`,
    label: command.label,
    disabled: command.disabled,
    group: heading ?? (command.group || undefined),
    command,
  }))
}

/** Brings each group together where its best match stands. */
function inGroups(...lists: CommandOption[][]): CommandOption[] {
  const groups = new Map<string | undefined, CommandOption[]>()
  for (const option of lists.flat()) {
    if (!groups.has(option.group)) groups.set(option.group, [])
    groups.get(option.group)!.push(option)
  }
  return [...groups.values()].flat()
}

/** The rows for a search: recent commands or matching ones, and after them what a server found. */
export function useCommandOptions(props: PaletteProps, search: Ref<string>) {
  const t = useLaterMessages()
  const text = computed(() => search.value.trim())
  const find = computed(() => createCommandSearch(props.commands))
  const remote = useOptionSource<string>(
    {
      load: async (typed, context) =>
        typed && props.load ? toOptions(await props.load(typed, context), 'loaded') : [],
      get loadDelay() {
        return props.loadDelay
      },
    },
    () => text.value,
  )
  watch(text, () => props.load && remote.refresh(true), { flush: 'sync' })
  const status = computed(() => (text.value ? remote.status : undefined))

  const options = computed(() => {
    // What was found for an earlier text must not be there for Enter to run.
    if (text.value)
      return inGroups(
        toOptions(find.value(text.value), 'own'),
        status.value ? [] : (remote.matches.value as CommandOption[]),
      )
    const recent = props.recent.flatMap(
      (id) => props.commands.find((command) => idOf(command) === id && !command.disabled) ?? [],
    )
    const others = props.commands.filter((command) => !recent.includes(command))
    return inGroups(toOptions(recent, 'recent', t('recentCommands')), toOptions(others, 'own'))
  })

  return { options, status, retry: () => remote.refresh() }
}
