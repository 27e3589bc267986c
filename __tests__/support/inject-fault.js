// Preloaded into the CLI, this makes the nth call of one fs function go wrong as FAULT says.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { call, nth, kill, code, append } = JSON.parse(process.env.FAULT);
const real = fs[call];
let calls = 0;

fs[call] = (...args) => {
  if (++calls !== nth) return real(...args);
  if (call === 'writeFileSync') real(args[0], args[1].subarray(0, 10));
  if (kill) process.kill(process.pid, kill === true ? 'SIGKILL' : kill);
  if (code) throw Object.assign(new Error(code), { code });
  if (append) fs.appendFileSync(append, 'Typed meanwhile.\n');
  return real(...args);
};
syncBuiltinESMExports();
