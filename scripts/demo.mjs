import { ADMIN_EMAIL, PASSWORD, startSampleSite } from './sample-site.mjs'

const { url } = await startSampleSite()

console.log(`
The demo is ready at ${url}. Its data is made up, and is deleted when you stop it.
Sign in with the password ${PASSWORD} as:

  ${ADMIN_EMAIL}   admin
  cedar@example.com   a custom role, support
  birch@example.com   editor, and owner of a team
  elm@example.com     viewer`)
