// How the on-screen pad looks. Upright it is a block at the foot of the page. Sideways it takes the two edges.

export const PAD_STYLES = `
.qbwasm .pad { position: absolute; inset: auto 0 0; display: grid; gap: 10px 0; align-items: center;
  grid-template: "small small" auto "cross actions" auto / 1fr 1fr; padding: 8px 14px 20px; pointer-events: none;
  font: 600 20px system-ui, sans-serif; user-select: none; -webkit-user-select: none; -webkit-touch-callout: none }
.qbwasm .pad button { display: grid; place-items: center; padding: 0; border: 1px solid #fff4; background: #3a3d46a6;
  color: #fff; text-shadow: 0 1px 2px #000; pointer-events: auto; touch-action: none; outline: none;
  -webkit-tap-highlight-color: transparent }
.qbwasm .pad button.pressed, .qbwasm .pad .open [aria-expanded] { background: #7fa8ffcc; border-color: #fff }
.qbwasm .pad svg { width: 26px; pointer-events: none }

.qbwasm .pad .small { grid-area: small; display: flex; flex-wrap: wrap; gap: 5px; justify-content: center }
.qbwasm .pad .small button { width: min(54px, 16.6% - 5px); height: 44px; border-radius: 10px; font-size: 17px }
.qbwasm .pad .small .word { font-size: 13px }
.qbwasm .pad .small.open button:not(.pressed, [aria-expanded]) { background: #2b2d34ee }
.qbwasm .pad .small.open button { width: 42px }

.qbwasm .pad .cross { grid-area: cross; justify-self: start; display: grid; width: var(--cross, min(168px, 45vw));
  aspect-ratio: 1; grid-template: ". up ." 1fr "left . right" 1fr ". down ." 1fr / 1fr 1fr 1fr;
  border-radius: 50%; background: #8882; pointer-events: auto; touch-action: none }
.qbwasm .pad .up { grid-area: up; border-radius: 14px 14px 6px 6px }
.qbwasm .pad .left { grid-area: left; border-radius: 14px 6px 6px 14px }
.qbwasm .pad .down { grid-area: down; border-radius: 6px 6px 14px 14px }
.qbwasm .pad .right { grid-area: right; border-radius: 6px 14px 14px 6px }
.qbwasm .pad .left svg { rotate: -90deg }
.qbwasm .pad .down svg { rotate: 180deg }
.qbwasm .pad .right svg { rotate: 90deg }
.qbwasm .pad .cross.level { grid-template: "left right" 1fr / 1fr 1fr; gap: 6px; aspect-ratio: 2; background: none }

.qbwasm .pad .actions { grid-area: actions; justify-self: end; display: flex; flex-flow: row-reverse wrap-reverse;
  gap: 8px; width: 148px }
.qbwasm .pad .actions button { width: 70px; height: 70px; border-radius: 50% }
.qbwasm .pad .actions .word { font-size: 15px }
.qbwasm .pad .actions[data-count="1"] button { width: 88px; height: 88px; margin-right: 16px }

.qbwasm .pad.sideways { inset: 0; grid-template: "small small" 1fr "cross actions" auto / 1fr 1fr; gap: 4px;
  padding: 6px 8px 10px; --cross: 146px }
.qbwasm .pad.sideways .small { align-self: start; justify-content: start; gap: 3px; width: 150px }
.qbwasm .pad.sideways .small button { width: 48px; height: 40px }
.qbwasm .pad.sideways .small.open { width: calc(100% - 160px) }
.qbwasm:has(.pad.sideways:not([hidden])) .console { padding-inline: 166px }
.qbwasm .pad.sideways :is(.cross, .actions) { align-self: end }
`;
