import type { FieldPath, FieldValue } from '../form/path.ts'
import type { ControlSlotProps, FieldProps } from '../form/types.ts'
import type { EditorItem } from './editor-item.ts'

interface ItemSlotProps<TModel> {
  model: TModel
  item: EditorItem<TModel>
}

/** `editor-<path>` replaces a field's control and keeps its label and message; `field-<path>` replaces all of it. */
export type EditorSlots<TModel> = {
  [Path in FieldPath<TModel> as `editor-${Path}`]?: (
    props: ItemSlotProps<TModel> & ControlSlotProps<FieldValue<TModel, Path> | null>,
  ) => unknown
} & {
  [Path in FieldPath<TModel> as `field-${Path}`]?: (
    props: ItemSlotProps<TModel> & { fieldProps: FieldProps<unknown>; readonly: boolean },
  ) => unknown
}
