import type { FieldPath, FieldValue } from '../form/model/path.ts'
import type { ControlSlotProps, FieldProps } from '../form/types.ts'
import type { EditorItem } from './editor-item.ts'

export interface ItemSlotProps<TModel> {
  model: TModel
  item: EditorItem<TModel>
}

export type EditorSlots<TModel> = {
  /** Replaces a field's control, and keeps its label, rules and message. */
  [Path in FieldPath<TModel> as `editor-${Path}`]?: (
    props: ItemSlotProps<TModel> & ControlSlotProps<FieldValue<TModel, Path> | null>,
  ) => unknown
} & {
  /** Replaces a whole field. Bind `fieldProps` to an input. */
  [Path in FieldPath<TModel> as `field-${Path}`]?: (
    props: ItemSlotProps<TModel> & { fieldProps: FieldProps<unknown>; readonly: boolean },
  ) => unknown
}
