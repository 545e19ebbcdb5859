import { type Component, h } from 'vue'
import Dialog from './Dialog.vue'
import DialogContent from './modal/DialogContent.ts'
import type { DialogSize, ModalProps } from './types.ts'
import { usePrompt } from './layer/usePrompt.ts'

type PropsOf<Content> = Content extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : Content extends (props: infer Props, ...rest: never[]) => unknown
    ? Props
    : Record<string, unknown>

type ContentProps<Content> = Omit<PropsOf<Content>, 'onClose'>

/** What a component passes to its `close` event. */
export type DialogResult<Content> = 'onClose' extends keyof PropsOf<Content>
  ? NonNullable<PropsOf<Content>['onClose']> extends (result: infer Result) => unknown
    ? Result
    : unknown
  : undefined

/** The dialog's own props, and `props` for the component inside it: required if any of them is. */
export type DialogOptions<Content> = ModalProps & {
  size?: DialogSize
} & (object extends ContentProps<Content>
    ? { props?: ContentProps<Content> }
    : { props: ContentProps<Content> })

/** What `useDialog` returns. */
export interface DialogService {
  /**
   * Shows a component in a dialog, and resolves to the value of its `close` event.
   * It resolves to `undefined` if the user dismisses the dialog or the caller unmounts.
   */
  open: <Content extends Component>(
    content: Content,
    options: DialogOptions<Content>,
  ) => Promise<DialogResult<Content> | undefined>
}

/** Opens any component in a dialog from code. */
export function useDialog(): DialogService {
  const prompt = usePrompt('useDialog')
  return {
    open: <Content extends Component>(content: Content, { props, ...dialog }: DialogOptions<Content>) =>
      prompt<DialogResult<Content>>((answer) =>
        h(
          Dialog,
          { ...(dialog as ModalProps), open: true, onClose: () => answer() },
          {
            default: ({ close }: { close: () => void }) =>
              h(DialogContent, () =>
                h(content as Component, {
                  ...props,
                  // Closing without a result is cancelling, which may lose what was typed.
                  onClose: (result?: DialogResult<Content>) =>
                    result === undefined ? close() : answer(result),
                }),
              ),
          },
        ),
      ),
  }
}
