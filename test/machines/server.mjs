import { serve } from '../../dist/node/index.js'
import app from './host.mjs'

process.send((await serve(app, { port: 0 })).url)
process.on('disconnect', () => process.exit())
