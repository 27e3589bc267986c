// Node starts a program by copying its own process, which in a large one costs more than git's
// work does. So a small shell, which lives as long as its owner, starts git instead.
import childProcess from 'node:child_process';
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { basename, join } from 'node:path';

const { spawn, spawnSync } = childProcess;
const { PATH, TREEKEEPER_TEST_SCRATCH: scratch } = process.env;

const quoted = (word) => `'${String(word).replaceAll("'", `'\\''`)}'`;

/** Both ends of a FIFO. Opening either would wait for the other, unless it is open for both. */
function endsOf(path) {
  const both = fs.openSync(path, 'r+');
  const ends = { read: fs.openSync(path, 'r'), write: fs.openSync(path, 'w') };
  fs.closeSync(both);
  return ends;
}

function startShell() {
  const folder = fs.mkdtempSync(join(scratch, 'shell-'));
  spawnSync('mkfifo', ['commands', 'statuses'], { cwd: folder, env: { PATH } });
  const [commands, statuses] = ['commands', 'statuses'].map((name) => endsOf(join(folder, name)));
  spawn('/bin/sh', [], { env: {}, stdio: [commands.read, statuses.write, 'ignore'] }).unref();
  fs.closeSync(commands.read);
  fs.closeSync(statuses.write);
  const [stdin, stdout, stderr] = ['in', 'out', 'err'].map((name) => join(folder, name));

  return (program, args, { cwd = '.', env, input }) => {
    // Git reads no variable that a shell cannot name, such as those of the Action's inputs.
    const variables = Object.entries(env)
      .filter(([name, value]) => /^[a-z_]\w*$/i.test(name) && value !== undefined)
      .map(([name, value]) => `${name}=${quoted(value)}`);
    if (input?.length) fs.writeFileSync(stdin, input);
    const command = [...variables, ...[program, ...args].map(quoted)].join(' ');
    const streams = `<${quoted(input?.length ? stdin : '/dev/null')} >${quoted(stdout)} 2>${quoted(stderr)}`;
    const place = quoted(fs.realpathSync.native(cwd));
    fs.writeFileSync(commands.write, `{ cd ${place} && ${command}; } ${streams}; echo $?\n`);

    const reply = Buffer.alloc(8);
    const length = fs.readSync(statuses.read, reply);
    if (length === 0) throw new Error('The shell that starts git has ended');
    return {
      status: Number(reply.toString('latin1', 0, length)),
      stdout: fs.readFileSync(stdout),
      stderr: fs.readFileSync(stderr),
    };
  };
}

let shell;

/** A test that changes the PATH may have put a git there that hangs or is killed. */
const suitsShell = (program, args, { cwd = '.', env } = {}) =>
  process.platform !== 'win32' &&
  basename(program) === 'git' &&
  env?.PATH === PATH &&
  !args.join('').includes('\0') &&
  fs.existsSync(cwd);

/** Like `spawnSync`, for the options `cwd`, `env` and `input`. */
function launch(program, args, options) {
  return suitsShell(program, args, options)
    ? (shell ??= startShell())(program, args, options)
    : spawnSync(program, args, { maxBuffer: Infinity, ...options });
}

/** The output of git. If git fails, the error has its `status`. */
export function runGit(args, options) {
  const { error, status, stdout, stderr } = launch('git', args, options);
  if (status === 0) return stdout;
  throw error ?? Object.assign(new Error(`git ${args.join(' ')}: ${stderr}`), { status });
}

/** Sends git through the shell for all code that this thread loads from now on. */
export function shareLauncher() {
  childProcess.spawnSync = launch;
  childProcess.spawn = (program, args, options) => {
    const output = options?.stdio?.[1];
    if (typeof output !== 'number' || !suitsShell(program, args, options))
      return spawn(program, args, options);
    const { status, stdout } = launch(program, args, options);
    fs.writeFileSync(output, stdout);
    const child = new EventEmitter();
    setImmediate(() => child.emit('exit', status));
    return child;
  };
}
