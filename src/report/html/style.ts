export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0; --text: #1f2328; --faint: #59636e;
  --link: #0550ae; --deny: #b3212c; --warn: #7d5400; --dryrun: #0550ae; --good: #116329; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --panel: #151b23; --line: #3d444d; --text: #f0f6fc; --faint: #a2aab4;
    --link: #79b8ff; --deny: #ff8e86; --warn: #e3b341; --dryrun: #79b8ff; --good: #56d364; }
}
* { box-sizing: border-box; }
body { max-width: 78rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--text); font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 2rem 0 .6rem; font-size: 1.15rem; }
a, .count { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
header p, #status, .note { color: var(--faint); }
nav, .filters, .totals { display: flex; flex-wrap: wrap; gap: .6rem 1.2rem; margin: 1rem 0; }
nav label { margin-left: auto; }
.totals div { flex: 1 1 8rem; padding: .7rem 1rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); }
.totals dd { margin: 0; font-size: 1.6rem; font-weight: 600; }
.filters label { display: grid; gap: .2rem; color: var(--faint); font-size: .85rem; }
.filters label:first-child { flex: 1 1 14rem; }
.filters input, select, #more { max-width: 100%; padding: .4rem .6rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); color: var(--text); font: inherit; font-size: 15px; }
#more { margin-top: .8rem; }
.scroll { overflow-x: auto; border: 1px solid var(--line); border-radius: 6px; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .45rem .7rem; text-align: left; vertical-align: top; }
thead th { background: var(--panel); font-size: .85rem; }
tbody tr { border-top: 1px solid var(--line); }
tbody th, .name { font-weight: 500; white-space: nowrap; }
code { display: block; max-width: 22rem; overflow: hidden; color: var(--faint); font-size: .85rem; text-overflow: ellipsis; white-space: nowrap; }
.message { min-width: 16rem; overflow-wrap: anywhere; white-space: pre-wrap; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.count { padding: 0; border: 0; background: none; font: inherit; text-decoration: underline; cursor: pointer; }
.heat { background: color-mix(in srgb, var(--link) var(--heat), transparent); }
.heat .count { color: var(--text); }
.bars { width: 30%; min-width: 12rem; white-space: nowrap; }
.bar { display: inline-block; min-width: 2px; height: .8rem; margin-right: .5rem; border-radius: 2px; background: currentColor; }
.badge { padding: 0 .5rem; border: 1px solid; border-radius: 1rem; font-size: .85rem; font-weight: 600; }
.deny, .error, .failed { color: var(--deny); }
.warn, .warning { color: var(--warn); }
.dryrun { color: var(--dryrun); }
.ready, .passed { color: var(--good); font-weight: 600; }
`;
