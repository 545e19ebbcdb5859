/** Loads what a page cannot do without, or shows the error page with the reason. */
export async function usePageData<T>(path: string): Promise<Ref<T>> {
  const { data, error } = await useAsyncData(path, () => api<T>(path))
  if (error.value) {
    const { status, message, data: body } = error.value
    throw createError({
      status,
      message: (body as { message?: string } | undefined)?.message ?? message,
      fatal: true,
    })
  }
  return data as Ref<T>
}
