const SIGNALS = ['SIGTERM', 'SIGINT'] as const

const closers = new Set<() => Promise<void>>()

async function closeAll(signal: NodeJS.Signals): Promise<void> {
  const hostDecides = process.listenerCount(signal) > 1
  await Promise.allSettled([...closers].map((close) => close()))
  // Listening took away Node's default of exiting, and a host's timers would keep the process alive.
  if (!hostDecides) process.exit()
}

/** Calls `close` on SIGTERM or SIGINT. Gives the function that stops listening. */
export function closeOnSignals(close: () => Promise<void>): () => void {
  if (closers.size === 0) for (const signal of SIGNALS) process.on(signal, closeAll)
  closers.add(close)
  return () => {
    closers.delete(close)
    if (closers.size === 0) for (const signal of SIGNALS) process.off(signal, closeAll)
  }
}
