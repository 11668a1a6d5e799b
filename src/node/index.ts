export { openEnv } from './env.js'
export { serve } from './serve.js'
