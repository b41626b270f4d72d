// How a running program looks. Every rule is under `.qbwasm`, so that it can sit in someone else's page.

export const STYLES = `
.qbwasm { position: relative; display: flex; flex-direction: column; width: 100%; height: 100%; min-height: 120px;
  overflow: hidden; outline: none; background: #111; color: #ccc; color-scheme: dark;
  font: 15px/1.25 ui-monospace, Consolas, "DejaVu Sans Mono", monospace }
.qbwasm [hidden] { display: none !important }
.qbwasm .stage { flex: 3 1 0; min-height: 0; display: flex; flex-direction: column; align-items: center;
  overflow: hidden; touch-action: none; user-select: none; -webkit-user-select: none }
.qbwasm .stage::before { content: ""; flex: 1 1000 min(44px, var(--pad-height, 0px)) }
.qbwasm .stage::after { content: ""; flex: 1 1 var(--pad-height, 0px) }
.qbwasm canvas { flex: none }
.qbwasm .console:not(.unseen) { margin-bottom: var(--pad-height, 0) }
.qbwasm .console { flex: 1 1 0; margin: 0; padding: 8px; overflow-y: auto; background: #000; font: inherit;
  white-space: pre-wrap; overflow-wrap: anywhere }
.qbwasm .unseen, .qbwasm .keys { position: absolute; width: 1px; height: 1px; padding: 0; border: 0; opacity: 0;
  overflow: hidden; pointer-events: none; font-size: 16px }
.qbwasm:not([data-exit]) .cursor { margin-right: -2px; border-left: 2px solid }
.qbwasm .messages { z-index: 1; margin: 0; padding: 8px; max-height: 40%; overflow-y: auto; background: #333; color: #fff;
  font: inherit; white-space: pre-wrap; overflow-wrap: anywhere }
.qbwasm[data-exit]:not([data-exit="0"], [data-exit="130"]) .messages { background: #611 }
.qbwasm .corner { position: absolute; z-index: 1; top: 6px; right: 6px; display: flex; gap: 4px; align-items: center }
.qbwasm:has(.console:not(.unseen)) .corner { right: 20px }
.qbwasm .corner a { padding: 4px 12px; background: #333; color: #fff }
.qbwasm .corner .tool { box-sizing: content-box; width: 20px; height: 20px; padding: 5px; border: 0; border-radius: 8px;
  background: #0008; color: #fff; opacity: 0.6; transition: opacity 0.4s }
.qbwasm .tool svg { display: block; pointer-events: none }
.qbwasm .touch, .qbwasm[data-exit] .touch { display: none }
@media (any-pointer: coarse) { .qbwasm .touch { display: block } .qbwasm .corner .tool { padding: 8px } }
.qbwasm .resting .tool { opacity: 0.35 }
@media (hover: hover) {
  .qbwasm .resting .tool:not([aria-label="Mute"][aria-pressed="true"]) { opacity: 0 }
  .qbwasm .corner .tool:is(:hover, :focus-visible) { opacity: 1 !important }
}
.qbwasm .loading { position: absolute; inset: 0; display: grid; place-content: center; font: 16px system-ui, sans-serif;
  pointer-events: none }
.qbwasm .hint { position: absolute; bottom: 16px; left: 50%; translate: -50%; padding: 6px 14px; border-radius: 16px;
  background: #000b; color: #fff; white-space: nowrap; pointer-events: none; animation: qbwasm-fade 1s 5s forwards }
@keyframes qbwasm-fade { to { opacity: 0 } }
@media (pointer: coarse) { .qbwasm .hint { display: none } }
.qbwasm button { padding: 4px 12px; font: inherit; cursor: pointer }
.qbwasm dialog { min-width: min(16em, 70vw); white-space: pre-wrap }
.qbwasm dialog h2 { margin: 0; font-size: 1em }
.qbwasm dialog div { display: flex; flex-wrap: wrap; gap: 8px; justify-content: end }
.qbwasm dialog input { flex-basis: 100%; font: inherit }
`;
