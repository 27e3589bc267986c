// Preloaded into the Action, this shortens the pauses between writes and before retries.
const timers = require('node:timers/promises');

// The HTTP client counts its time limits in ticks of under half a second, which must stay as long.
const shortened = (delay) => (delay >= 500 ? delay / 25 : delay);
const [later, pause] = [globalThis.setTimeout, timers.setTimeout];

globalThis.setTimeout = (act, delay, ...rest) => later(act, shortened(delay), ...rest);
timers.setTimeout = (delay, ...rest) => pause(shortened(delay), ...rest);
