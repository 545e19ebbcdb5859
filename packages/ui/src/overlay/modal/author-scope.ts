import { getCurrentInstance } from 'vue'

/** The attribute by which the caller's `<style scoped>` finds this component's element. Vue drops it at a teleport. */
export function authorScope(): Record<string, ''> {
  const { scopeId } = getCurrentInstance()!.vnode
  return scopeId ? { [scopeId]: '' } : {}
}
