/** Loads what a page cannot do without, or shows the error page with the reason. */
export async function usePageData<T>(path: string): Promise<Ref<T>> {
  const { data, error } = await useAsyncData(path, () => api<T>(path))
  if (error.value)
    throw createError({ status: error.value.status, message: error.value.message, fatal: true })
  return data as Ref<T>
}
