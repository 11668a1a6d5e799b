import { fork } from 'node:child_process'
import { once } from 'node:events'
import { SECRET } from '../support/app.js'
import { cleanUp } from '../support/cleanup.js'

export const WINDOW = 200

export const VARS = {
  ENVIRONMENT: 'development',
  JWT_SECRET: SECRET,
  REVOCATION_WINDOW_MS: String(WINDOW),
}

export function clientOf(url) {
  return async (method, path, token, json) => {
    const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) }
    const response = await fetch(url + path, { method, headers, body: JSON.stringify(json) })
    return { ...(await response.json()), status: response.status }
  }
}

/** A server in a process of its own, running the built package. */
export async function startProcess(DATABASE_URL, vars = {}) {
  const env = { ...VARS, DATABASE_URL, ...vars }
  const child = fork('test/machines/server.mjs', {
    env,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  const ended = once(child, 'exit')
  const kill = () => {
    child.kill('SIGKILL')
    return ended
  }
  cleanUp(kill)
  const [url] = await Promise.race([once(child, 'message'), ended])
  if (typeof url !== 'string') throw new Error(`The server did not start: exit code ${url}`)
  return { send: clientOf(url), kill }
}
