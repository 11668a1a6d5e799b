import { cpuMs, startChild } from './processes.mjs'

/** Starts a load generator. A job's `requests` may be a function, which makes new ones for each run. */
export function startLoad() {
  const { ask } = startChild('load-process.mjs')
  return async ({ server, requests, connections = 32, seconds, once, mayShed }) => {
    const list = typeof requests === 'function' ? requests() : requests
    const before = cpuMs(server.pid)
    const result = await ask({ port: server.port, requests: list, connections, seconds, once, mayShed })
    const cpu = cpuMs(server.pid) - before
    return { ...result, cpu: (cpu * 1000) / result.count, serverBusy: cpu / result.elapsed }
  }
}

/** Runs every job once a round, in alternating order, after a round that is not counted. */
export async function interleave(load, jobs, { rounds, seconds }) {
  const runs = jobs.map(() => [])
  for (let round = 0; round <= rounds; round++) {
    const order = [...jobs.entries()]
    for (const [index, job] of round % 2 ? order : order.reverse()) {
      const result = await load({ seconds, ...job })
      if (round > 0) runs[index].push(result)
    }
  }
  return runs
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
export const of = (runs, field) => runs.map((run) => run[field])
export const ratios = (top, bottom, field) => top.map((run, round) => run[field] / bottom[round][field])

export function number(value) {
  if (Number.isNaN(value)) return 'n/a'
  return value.toLocaleString(
    'en',
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  )
}

export function spread(values) {
  return `${number(median(values))} (${number(Math.min(...values))}–${number(Math.max(...values))})`
}

export const verdict = (met) => (met ? 'met' : '**missed**')

export function table(head, lines) {
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function throughputTable(jobs, runs) {
  const percent = (values) => `${number(Math.round(median(values) * 100))}%`
  return table(
    ['Request', 'Per second', 'p50 ms', 'p99 ms', 'Server CPU µs each', 'Server busy', 'Generator busy'],
    runs.map((run, index) => [
      jobs[index].name,
      spread(of(run, 'rate')),
      ...['p50', 'p99', 'cpu'].map((field) => number(median(of(run, field)))),
      ...['serverBusy', 'loadBusy'].map((field) => percent(of(run, field))),
    ]),
  )
}

/** Each line is a name, the runs above and below the stroke, and the least ratio aimed for, if any. */
export function ratioTable(lines) {
  return table(
    ['Ratio', 'By throughput', 'By server CPU', 'Target', 'Result'],
    lines.map(([name, top, bottom, target]) => [
      name,
      spread(ratios(top, bottom, 'rate')),
      spread(ratios(bottom, top, 'cpu')),
      ...(target ? [target, verdict(median(ratios(top, bottom, 'rate')) >= target)] : ['none', '']),
    ]),
  )
}
