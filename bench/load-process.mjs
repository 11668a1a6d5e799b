// The load generator. It writes prepared bytes to plain sockets, so it costs less than the server it drives.
import { connect } from 'node:net'

const buffer = Buffer.alloc(65_536)

function isComplete(reply) {
  const headEnd = reply.indexOf('\r\n\r\n')
  if (headEnd < 0) return false
  const length = /content-length: (\d+)/i.exec(reply.slice(0, headEnd))?.[1]
  return length ? reply.length >= headEnd + 4 + Number(length) : reply.endsWith('\r\n0\r\n\r\n')
}

function drive(port, next, record) {
  return new Promise((resolve, reject) => {
    let request
    let sentAt
    let reply = ''
    const send = () => {
      request = next()
      if (!request) return resolve(socket.destroy())
      reply = ''
      sentAt = performance.now()
      socket.write(request.text, 'latin1')
    }
    const callback = (length, bytes) => {
      reply += bytes.toString('latin1', 0, length)
      if (!isComplete(reply)) return
      const pause = record(request, reply, performance.now() - sentAt)
      if (pause) setTimeout(send, pause)
      else send()
    }
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback } })
    socket.setTimeout(30_000, () => reject(new Error('No reply in 30 seconds')))
    socket.on('connect', send).on('error', reject)
    socket.on('close', () => reject(new Error('The server closed a connection')))
  })
}

async function run({ port, requests, connections, seconds, once, mayShed }) {
  const [latencies, startedAt, cpu] = [[], performance.now(), process.cpuUsage()]
  let [sent, shed] = [0, 0]
  const next = () => {
    const timeIsUp = sent > 0 && performance.now() - startedAt > seconds * 1000
    const done = timeIsUp || (once && sent === requests.length)
    return done ? undefined : requests[sent++ % requests.length]
  }
  const record = ({ expected }, reply, latency) => {
    if (mayShed && reply.startsWith('HTTP/1.1 503') && reply.includes('"busy"')) {
      shed++
      return Number(/retry-after: (\d+)/i.exec(reply)[1]) * 1000
    }
    if (!reply.startsWith('HTTP/1.1 200') || !reply.includes(expected))
      throw new Error(`Expected 200 with ${expected}, but got:\n${reply.slice(0, 2000)}`)
    latencies.push(latency)
  }
  await Promise.all(Array.from({ length: connections }, () => drive(port, next, record)))
  const elapsed = performance.now() - startedAt
  const { user, system } = process.cpuUsage(cpu)
  const sorted = Float64Array.from(latencies).sort()
  const [count, p50, p99] = [
    sorted.length,
    sorted[sorted.length >> 1],
    sorted[Math.floor(sorted.length * 0.99)],
  ]
  return {
    count,
    shed,
    p50,
    p99,
    elapsed,
    rate: (count / elapsed) * 1000,
    loadBusy: (user + system) / 1000 / elapsed,
  }
}

process.on('message', async (job) => process.send(await run(job)))
process.on('disconnect', () => process.exit())
