import { inject, type InjectionKey, onScopeDispose, provide } from 'vue'

interface WorkHandlers {
  /** Undoes the changes, once the user has agreed to lose them. */
  discard?(): void
  /** While it is being saved and the user wants to go: whether that save succeeds. */
  interrupted?(): Promise<boolean> | undefined
}

type Work = WorkHandlers & { exists(): boolean }

const key: InjectionKey<Set<Work>> = Symbol('unsaved changes')

/** For a container such as a dialog: returns a function that tells whether anything inside would be lost. */
export function collectUnsavedChanges() {
  const inside = new Set<Work>()
  provide(key, inside)
  return Object.assign(() => [...inside].some((work) => work.exists()), {
    // Innermost first, so that a list has the last word on its rows.
    discard: () => [...inside].reverse().forEach((work) => work.discard?.()),
    interruptedSaves: () => [...inside].flatMap((work) => work.interrupted?.() ?? []),
  })
}

/** Stands for the nearest container that collects unsaved changes. */
export const injectGuard = (): object | undefined => inject(key, undefined)

/** For a form: lets the surrounding container ask before it throws the form away. */
export function reportUnsavedChanges(exists: () => boolean, handlers?: WorkHandlers): void {
  const inside = inject(key, undefined)
  const work = { exists, ...handlers }
  inside?.add(work)
  onScopeDispose(() => inside?.delete(work))
}
