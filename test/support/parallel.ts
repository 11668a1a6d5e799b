/** Sends `times` requests at once and counts the replies by status. */
export async function statusCounts(times: number, send: (index: number) => Promise<{ status: number }>) {
  const replies = await Promise.all(Array.from({ length: times }, (_, index) => send(index)))
  const counts = {}
  for (const { status } of replies) counts[status] = (counts[status] ?? 0) + 1
  return counts
}
