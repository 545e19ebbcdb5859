const MAX_BUSY_TIME = 10

/** Lets the page paint, and the user cancel. A timer would wait a second each time in a background tab. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel()
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })
}

/** Gives a function to call after each row. It gives a promise when it is time for a pause. */
export function pacer(signal?: AbortSignal): () => Promise<void> | undefined {
  let busySince = performance.now()
  async function pause() {
    await nextTask()
    signal?.throwIfAborted()
    busySince = performance.now()
  }
  return () => (performance.now() - busySince < MAX_BUSY_TIME ? undefined : pause())
}
