export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f6f8, #0f1217);
  --card: light-dark(#fff, #171b22);
  --text: light-dark(#1d232b, #dbe1e8);
  --faint: light-dark(#616b78, #8d97a5);
  --rule: light-dark(#dde1e7, #2b323d);
  --band: light-dark(#f3f5f8, #1c222b);
  --accent: light-dark(#2457c5, #82aaff);
  --chip: light-dark(#e4ecfc, #223052);
  --before: light-dark(#fff2f0, #2a1c1f);
  --before-span: light-dark(#ffd4ce, #5a2a2e);
  --after: light-dark(#eefbf1, #15261c);
  --after-span: light-dark(#c4eecf, #1f4a2e);
  --warning: light-dark(#855a00, #f0c366);
  --error: light-dark(#b3261e, #ff8d85);
}
:root[data-theme="light"] { color-scheme: light; }
:root[data-theme="dark"] { color-scheme: dark; }
* { box-sizing: border-box; }
html { scroll-padding-top: 56px; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; }
a { color: inherit; text-decoration: none; }
code, kbd, .row, h2 { font-family: ui-monospace, "SF Mono", Consolas, "DejaVu Sans Mono", monospace; }

header { position: sticky; top: 0; z-index: 2; display: flex; gap: 10px; align-items: center; height: 48px;
  padding: 0 16px; background: var(--card); border-bottom: 1px solid var(--rule); white-space: nowrap; }
h1 { margin: 0; font-size: 16px; }
header p { flex: 1; margin: 0; color: var(--faint); overflow: hidden; text-overflow: ellipsis; }
#position { color: var(--faint); }
button { padding: 4px 10px; border: 1px solid var(--rule); border-radius: 6px; background: var(--band);
  color: inherit; font: inherit; cursor: pointer; }
button:hover, nav a:hover, summary:hover { background: var(--chip); }
kbd { margin-left: 4px; color: var(--faint); font-size: 12px; }

.layout { display: grid; grid-template-columns: 230px minmax(0, 1fr); gap: 16px; padding: 16px; align-items: start; }
nav { position: sticky; top: 64px; max-height: calc(100vh - 80px); overflow: auto; }
nav a { display: block; padding: 8px 10px; border-radius: 6px; overflow-wrap: anywhere; }
nav b { display: block; margin-bottom: 3px; font-weight: 600; }
nav p, .empty { margin: 8px 10px; color: var(--faint); }
.chip { display: inline-block; margin: 1px 4px 1px 0; padding: 0 7px; border-radius: 9px; background: var(--chip);
  color: var(--accent); font-size: 12px; font-weight: 600; }
.chip.warning, .chip.error { background: none; outline: 1px solid; outline-offset: -1px; }

section { margin-bottom: 16px; background: var(--card); border: 1px solid var(--rule); border-radius: 8px; overflow: clip; }
h2 { position: sticky; top: 48px; z-index: 1; margin: 0; padding: 9px 12px; background: var(--band);
  border-bottom: 1px solid var(--rule); font-size: 13px; overflow-wrap: anywhere; }
.row { display: grid; grid-template-columns: 46px minmax(0, 1fr) 46px minmax(0, 1fr); font-size: 12.5px; line-height: 20px; }
.row code { padding: 0 8px; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4; unicode-bidi: isolate; }
.row i { padding-right: 6px; color: var(--faint); font-style: normal; text-align: right; user-select: none; }
.row i:nth-of-type(2) { border-left: 1px solid var(--rule); }
.before { background: var(--before); }
.after { background: var(--after); }
.none { background: var(--band); }
.before [data-change] { background: var(--before-span); }
.after [data-change] { background: var(--after-span); }
[data-change] { border-radius: 3px; }
.linked, .chosen { outline: 1.5px solid var(--accent); }
.keyword { color: light-dark(#7a35b8, #c9a0ff); }
.string { color: light-dark(#0a5c8a, #8ed0f5); }
.number { color: light-dark(#9a4a00, #f2b078); }
.comment { color: var(--faint); }

.stop { position: relative; scroll-margin-top: 44px; }
.current::after { content: ""; position: absolute; inset: 0; border: 2px solid var(--accent); pointer-events: none; }
.label, .diagnostic { margin: 0; padding: 3px 12px 3px 54px; font-size: 12.5px; }
.label { color: var(--faint); }
.label code, .diagnostic code { font-size: 12px; }
.diagnostic { border-left: 3px solid; padding-left: 51px; background: var(--band); }
.warning { color: var(--warning); }
.error { color: var(--error); }
.note { color: var(--accent); }
summary { padding: 3px 12px 3px 30px; background: var(--band); color: var(--faint); font-size: 12.5px; cursor: pointer; }

@media (max-width: 900px) {
  .layout { display: block; }
  nav { position: static; max-height: none; margin-bottom: 12px; }
  kbd, #position { display: none; }
}
`;
