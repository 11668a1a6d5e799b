import { createAuthApp } from 'doorward'

const app = createAuthApp()
app.get('/', (c) => c.redirect('/admin'))

export default app
