import { computed, type Ref, shallowRef } from 'vue'
import { isBranch, type TreeNode } from '../../content/tree/tree-index.ts'
import type { TreeKey } from '../../content/tree/types.ts'
import { type Tree, useTree } from '../../content/tree/useTree.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { nestOptions } from './nest-options.ts'
import type { TreeChoiceProps, TreeOption } from './types.ts'
import { useChosenPaths } from './useChosenPaths.ts'

export interface TreeValueOptions<Item> {
  /** Whether a single choice may be a branch. */
  takesBranches: () => boolean
  onError: (error: unknown, option?: Item) => void
}

/** A tree whose selection is a field's value. It outlives the popup, so that what was loaded stays. */
export function useTreeValue<Item extends TreeOption>(
  field: FieldState<unknown>,
  props: TreeChoiceProps<Item> & { multiple?: boolean },
  search: Ref<string>,
  { takesBranches, onError, onLostTick }: TreeValueOptions<Item> & { onLostTick: () => void },
) {
  const items = computed(() => nestOptions(props.options ?? []))
  const cascades = () => !!props.multiple && props.ticks !== 'independent'
  const expanded = shallowRef<TreeKey[]>([])
  useFormDataEntries(field, () => (props.multiple ? (field.value ?? []) : [field.value]) as unknown[])

  /** Ids take the type of their options. */
  function asListed(value: TreeKey) {
    const other = typeof value === 'string' ? Number(value) : String(value)
    const index = tree.index.value
    return !index.has(value) && index.has(other) && String(other) === String(value) ? other : value
  }

  const values = computed<TreeKey[]>({
    get: () => [
      ...new Set(([field.value ?? []].flat() as TreeKey[]).filter((value) => value !== '').map(asListed)),
    ],
    // A tick that waited for its branch may find the field locked.
    set: (next) => field.isExempt || field.choose(props.multiple ? next : (next[0] ?? null)),
  })

  function keep(ticked: TreeKey[]) {
    const all = new Set(ticked)
    return ticked.filter((key) => {
      const node = tree.index.value.get(key)
      if (props.ticks !== 'branches') return !node?.children.length
      const above = node ? node.parent?.key : tree.formerParents.get(key)
      return above === undefined || !all.has(above)
    })
  }

  const tree: Tree<Item> = useTree<Item>({
    props: {
      get items() {
        return items.value
      },
      get checkable() {
        return cascades()
      },
      get load() {
        return props.load
      },
    },
    selection: values,
    expanded,
    search,
    keep,
    onLostTick,
    onSelect() {},
    onError,
  })
  const paths = useChosenPaths(props, tree, () => values.value, onError)
  const isFixed = (value: TreeKey) => !!paths.pathOf(value)?.at(-1)?.disabled
  const remove = (value: TreeKey) => (values.value = values.value.filter((other) => other !== value))
  const canChoose = (node: TreeNode) =>
    !node.item.disabled && (!!props.multiple || takesBranches() || !isBranch(node))

  return {
    tree,
    expanded,
    values,
    paths,
    isFixed,
    canChoose,
    remove,
    clear: () => (values.value = props.multiple ? values.value.filter(isFixed) : []),
    choose(node: TreeNode<Item>) {
      if (!props.multiple || cascades()) tree.select(node)
      else if (values.value.includes(node.key)) remove(node.key)
      else values.value = [...values.value, node.key]
    },
  }
}
