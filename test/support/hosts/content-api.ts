import app from '../../../examples/content-api/app.js'

export function createHost() {
  return app
}
