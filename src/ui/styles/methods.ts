export const METHOD_STYLES = `
.other-ways { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; padding-top: 20px; border-top: 1px solid var(--line); }
.key-permissions { display: grid; grid-template-columns: repeat(auto-fill, minmax(180px, 1fr)); gap: 8px; margin: 0; padding: 0; border: 0; }
.key-permissions legend { padding: 0 0 8px; }
.key-permissions label { display: flex; align-items: center; gap: 8px; font-weight: 400; }
`
