const MAX_RUNNING = 2
const PATIENCE = 30_000

interface LaneOptions<T> {
  ask: (signal: AbortSignal) => Promise<T>
  onAnswer: (answer: T) => void
  onFailure: (error: unknown) => void
  onBusy?: (isBusy: boolean) => void
}

/**
 * Asks one question again and again. Asking cancels nothing, or polling faster than the server answers would
 * never show a row. An answer cancels the older requests, so none can land after it.
 */
export function createLane<T>({ ask, onAnswer, onFailure, onBusy }: LaneOptions<T>) {
  const running: { request: AbortController; since: number }[] = []
  let isOwed = false

  function drop(count: number) {
    for (const { request } of running.splice(0, count)) request.abort()
  }

  async function send() {
    if (running.length === MAX_RUNNING && Date.now() - running[0]!.since > PATIENCE) drop(1)
    isOwed = running.length === MAX_RUNNING
    if (isOwed) return
    const own = { request: new AbortController(), since: Date.now() }
    running.push(own)
    onBusy?.(true)
    const outcome = await ask(own.request.signal).then(
      (answer) => ({ answer }),
      (error: unknown) => ({ error }),
    )
    if (own.request.signal.aborted) return
    drop(running.indexOf(own))
    running.shift()
    if (isOwed) void send()
    else onBusy?.(running.length > 0)
    if ('answer' in outcome) onAnswer(outcome.answer)
    else onFailure(outcome.error)
  }

  return {
    send: () => void send(),
    cancel() {
      isOwed = false
      drop(running.length)
      onBusy?.(false)
    },
  }
}

export type Lane = ReturnType<typeof createLane>
