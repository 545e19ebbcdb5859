import { inject, nextTick, onMounted, shallowRef, watch } from 'vue'
import { lateChangesKey } from '../../foundation/vue/submit-state.ts'
import type { EditorName } from './editor-item.ts'
import { editorNamed } from './named-editors.ts'

/** An editor has no rules until its code is there, so a submit waits for it. If it never comes, the usual one stands in. */
export function useEditorName(wanted: () => EditorName | undefined): () => EditorName | undefined {
  const failed = shallowRef<EditorName>()
  const lateChanges = inject(lateChangesKey, undefined)

  async function arrive(name: EditorName) {
    await editorNamed(name)
      .load()
      .catch(() => (failed.value = name))
    // Vue draws an async component some turns after its code has come.
    await new Promise((resolve) => setTimeout(resolve))
    await nextTick()
  }

  function holdSubmit(name?: EditorName) {
    if (!name) return
    const arrival: Promise<unknown> = arrive(name).finally(() => lateChanges?.delete(arrival))
    lateChanges?.add(arrival)
  }

  watch(wanted, holdSubmit)
  onMounted(() => holdSubmit(wanted()))
  return () => (wanted() === failed.value ? undefined : wanted())
}
