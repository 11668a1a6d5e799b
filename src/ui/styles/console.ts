/** The signed-in shell and what its pages share. */
export const CONSOLE_STYLES = `
.skip { position: absolute; left: 8px; top: -60px; z-index: 2; }
.skip:focus { top: 8px; }
.console { display: grid; grid-template-columns: 236px minmax(0, 1fr); min-height: 100vh; }
.sidebar { position: sticky; top: 0; height: 100vh; display: flex; flex-direction: column; gap: 20px; padding: 20px 12px; background: var(--surface); border-right: 1px solid var(--line); }
.sidebar > .brand { padding: 0 8px; }
.sidebar nav { display: grid; gap: 2px; }
.sidebar nav a { display: flex; align-items: center; gap: 10px; padding: 8px 10px; border-radius: var(--radius); color: var(--muted); font-size: 14px; font-weight: 550; text-decoration: none; }
.sidebar nav a:hover, .sidebar nav a[aria-current] { background: var(--sunken); color: var(--text); }
.sidebar nav a[aria-current] .icon { color: var(--link); }
.whoami { margin-top: auto; display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; padding: 12px 8px 0; border-top: 1px solid var(--line); font-size: 13px; }
.whoami p > * { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.content { width: 100%; max-width: 1080px; margin: 0 auto; padding: 32px 32px 64px; gap: 20px; }
.page-head { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: start; gap: 12px; }
.page-head > * { min-width: 0; }
.page-head p, .section > header p { margin-top: 4px; color: var(--muted); font-size: 14px; }
.section { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2fr); gap: 16px 32px; }
.rows { list-style: none; padding: 0; }
.rows > li { display: flex; justify-content: space-between; align-items: center; gap: 12px; padding: 12px 0; border-top: 1px solid var(--line); }
.rows > li:first-child { padding-top: 0; border: 0; }
.rows > li:last-child { padding-bottom: 0; }
.rows > li > :first-child { min-width: 0; }
@media (max-width: 820px) {
  .console { display: block; }
  .sidebar { position: static; height: auto; display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 12px; padding: 12px; border: 0; border-bottom: 1px solid var(--line); }
  .sidebar nav { grid-area: 2 / 1 / 3 / 3; display: flex; flex-wrap: wrap; }
  .whoami { margin: 0; padding: 0; border: 0; }
  .whoami p { display: none; }
  .content { padding: 20px 16px 48px; }
  .content .card { padding: 16px; }
  .section { grid-template-columns: minmax(0, 1fr); }
}
`
