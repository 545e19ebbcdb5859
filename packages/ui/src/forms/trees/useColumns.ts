import { computed, onMounted, shallowRef, watch } from 'vue'
import { ancestorsOf, foldedLabel, isBranch, type TreeNode } from '../../content/tree/tree-index.ts'
import type { TreeKey } from '../../content/tree/types.ts'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import { createTypeAhead } from '../../foundation/dom/type-ahead.ts'
import type { Option } from '../select/options.ts'
import { JUMPS } from '../select/row-jumps.ts'
import { useOptionSource } from '../select/useOptionSource.ts'
import type { TreeOption } from './types.ts'
import type { TreeChoice } from './useTreeChoice.ts'

type Node = TreeNode<TreeOption>

interface Column {
  /** The option whose children it lists. */
  parent?: Node
  options: readonly Option<TreeKey>[]
}

const wayTo = (node: Node) => [...ancestorsOf(node), node]

/** A Cascader's columns: one for each open level, or one of whole paths during a search. */
export function useColumns(choice: TreeChoice<TreeOption>, props: { separator: string }) {
  const { tree, search, values, popup } = choice
  const nodeOf = (key?: unknown) => tree.index.value.get(key as TreeKey)
  const isSearching = () => !!search.value.trim()
  const typeAhead = createTypeAhead()
  /** Where the keyboard is, and the deepest option whose children are on show. */
  const cursor = shallowRef<TreeKey>()
  const opened = shallowRef<TreeKey>()

  const paths = computed(() =>
    [...tree.index.value.values()]
      .filter((node) => choice.canChoose(node) && !ancestorsOf(node).some(({ item }) => item.disabled))
      .map((node) => ({
        value: node.key,
        label: wayTo(node)
          .map(({ item }) => item.label)
          .join(props.separator),
      })),
  )
  const { matches } = useOptionSource<TreeKey>(
    {
      get options() {
        return paths.value
      },
    },
    () => search.value,
  )
  const top = computed(() => [...tree.index.value.values()].filter(({ parent }) => !parent))
  const asOptions = (nodes: Node[]) =>
    nodes.map(({ key, item: { label, disabled } }) => ({ value: key, label, disabled }))

  const columns = computed<Column[]>(() => {
    if (isSearching()) return [{ options: matches.value }]
    const deepest = nodeOf(opened.value)
    const below = (deepest ? wayTo(deepest) : []).map((parent) => ({
      parent,
      options: asOptions(parent.children),
    }))
    return [{ options: asOptions(top.value) }, ...below]
  })

  const placeIn = ({ options }: Column, key?: TreeKey) => options.findIndex(({ value }) => value === key)
  const active = computed(() => {
    const column = Math.max(
      0,
      columns.value.findIndex((one) => placeIn(one, cursor.value) >= 0),
    )
    const { options } = columns.value[column]!
    const row = Math.max(0, placeIn(columns.value[column]!, cursor.value))
    return { column, row, node: nodeOf(options[row]?.value) }
  })

  function moveTo(node?: Node) {
    if (!node) return
    cursor.value = node.key
    if (!isSearching()) opened.value = node.parent?.key
  }

  function open(node: Node) {
    moveTo(node)
    if (!isBranch(node) || node.item.disabled || isSearching()) return
    opened.value = node.key
    tree.setOpen(node.key, true)
  }

  /** Opens an option, and takes the keyboard to its first child as soon as there is one. */
  let entering: TreeKey | undefined
  function enter(node: Node) {
    open(node)
    entering = node.unloaded ? node.key : undefined
    if (opened.value === node.key) moveTo(node.children[0])
  }
  watch(tree.index, () => {
    const node = nodeOf(entering)
    if (node && !node.unloaded && cursor.value === node.key) enter(node)
  })

  function onPick({ value }: Option, { target }: MouseEvent) {
    const node = nodeOf(value)!
    open(node)
    if (!isBranch(node) || isSearching() || (target as Element).closest('.sv-cascader-mark'))
      choice.choose(node)
  }

  function onKeydown(event: KeyboardEvent) {
    const { column, row, node } = active.value
    if (!node || event.ctrlKey || event.metaKey || event.altKey) return
    const { options } = columns.value[column]!
    const { key } = event
    const inward = isRightToLeft(event.target as Element) ? 'ArrowLeft' : 'ArrowRight'
    const goTo = (place: number) => moveTo(nodeOf(options[place]?.value))
    if (typeAhead.takes(event))
      goTo(typeAhead.find(event, options, row, ({ value }) => foldedLabel(nodeOf(value)!)))
    else if (JUMPS[key]) goTo(Math.max(0, Math.min(options.length - 1, row + JUMPS[key])))
    else if (key === inward) enter(node)
    else if (key === 'ArrowLeft' || key === 'ArrowRight') moveTo(node.parent)
    else if (key !== 'Enter' && key !== ' ') return
    else if (choice.canChoose(node)) {
      // A tick that waits for its branch tells of a failure in the branch's column.
      if (node.unloaded) open(node)
      else moveTo(node)
      choice.choose(node)
    } else enter(node)
    event.preventDefault()
  }

  const listId = (column: number) =>
    column === active.value.column ? popup.id : `${popup.id}-level-${column}`
  choice.keys.value = { onKeydown, activeId: () => active.value.node && `${popup.id}-${active.value.row}` }

  async function showChosen() {
    cursor.value = undefined
    if (isSearching()) return
    moveTo(nodeOf(values.value[0]))
    const node = await choice.openChosen()
    if (cursor.value === undefined) moveTo(node)
  }
  onMounted(showChosen)
  watch(search, showChosen)

  return {
    columns,
    active,
    listId,
    nodeOf,
    isSearching,
    onPick,
    open,
    /** The row of the option whose children the next column lists. */
    openRowIn: (column: number) => placeIn(columns.value[column]!, columns.value[column + 1]?.parent?.key),
  }
}
