/** Asks before a link, a reload or closing the tab throws changes away. */
export function useLeaveGuard(hasChanges: () => boolean): void {
  const confirm = useConfirm()
  const mayLeave = () =>
    !hasChanges() ||
    confirm({
      title: 'Leave without saving?',
      message: 'Your changes will be lost.',
      confirmLabel: 'Leave',
      color: 'danger',
    })
  const onUnload = (event: Event) => hasChanges() && event.preventDefault()

  onBeforeRouteLeave(mayLeave)
  onBeforeRouteUpdate(mayLeave)
  onMounted(() => addEventListener('beforeunload', onUnload))
  onUnmounted(() => removeEventListener('beforeunload', onUnload))
}
