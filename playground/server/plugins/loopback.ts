// A built server would otherwise listen on every interface. It reads this after its plugins have run.
export default defineNitroPlugin(() => {
  process.env.NITRO_HOST = '127.0.0.1'
})
