export default defineNitroPlugin((nitro) => {
  // Filling a new database takes some seconds, so it starts before the first request.
  getDatabase().catch((error: unknown) => console.error('The database could not be opened.', error))
  nitro.hooks.hook('close', closeDatabase)
})
