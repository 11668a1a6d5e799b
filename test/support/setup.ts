import { afterAll } from 'vitest'
import { finishFile } from './cleanup.js'

afterAll(finishFile)
