// A made-up history that knows, by identity, where each file and folder went. It uses no code of the product's.

import { createHash } from 'node:crypto';

const FOLDERS = ['ant', 'bee', 'cow', 'doe', 'elk'];
const FILES = ['kiln.ts', 'wheel.ts', 'glaze.ts', 'slip.ts', 'clay.ts'];

/** Each move takes the model and a function that picks one of several things. */
const MOVES = {
  add: (model, pick) => model.create(model.freeFile(pick, pick(FOLDERS))),
  edit: (model, pick) => model.edit(pick(model.paths())),
  rename: (model, pick) => model.moveFile(pick(model.paths()), model.freeFile(pick, pick(FOLDERS))),
  renameInPlace(model, pick) {
    const path = pick(model.paths());
    model.moveFile(path, path && model.freeFile(pick, folderOf(path)));
  },
  delete: (model, pick) => model.delete(pick(model.paths())),
  moveFolder: (model, pick) => model.moveFolder(pick(model.folders()), pick(model.freeFolders())),
  deleteFolder(model, pick) {
    for (const path of model.pathsIn(pick(model.folders()))) model.delete(path);
  },
  splitFolder(model, pick) {
    const [paths, homes] = [model.pathsIn(pick(model.folders())), model.freeFolders()];
    if (homes.length < 2 || paths.length < 2) return;
    paths.forEach((path, at) => model.moveFile(path, `${homes[at % 2]}/${nameOf(path)}`));
  },
  reuseFileName(model, pick) {
    const path = pick(model.paths());
    if (model.moveFile(path, model.freeFile(pick, pick(FOLDERS)))) model.create(path);
  },
  reuseFolderName(model, pick) {
    const folder = pick(model.folders());
    const name = model.freeFile(pick, folder);
    if (name && model.moveFolder(folder, pick(model.freeFolders()))) model.create(name);
  },
};

export const ALL_MOVES = Object.keys(MOVES);
/** With only these, every trace is a chain of plain renames. */
export const PLAIN_MOVES = ['edit', 'renameInPlace', 'moveFolder'];

const folderOf = (path) => path.split('/')[0];
const nameOf = (path) => path.split('/')[1];

/** Files in a few folders below `top`. */
export class HistoryModel {
  /** The file or folder at each path today, and the last one that each path ever had. */
  present = new Map();
  lastAt = new Map();
  /** What the current commit does, as commands of `git fast-import`. */
  commands = [];
  serial = 0;

  constructor(top) {
    this.top = top;
    for (const folder of FOLDERS.slice(0, 2))
      for (const name of FILES.slice(0, 3)) this.create(`${folder}/${name}`);
  }

  paths = () => [...this.present.keys()].filter((path) => path.includes('/'));
  pathsIn = (folder) => this.paths().filter((path) => folderOf(path) === folder);
  folders = () => FOLDERS.filter((folder) => this.present.has(folder));
  freeFolders = () => FOLDERS.filter((folder) => !this.present.has(folder));
  freeFile = (pick, folder) =>
    pick(FILES.map((name) => `${folder}/${name}`).filter((path) => !this.present.has(path)));

  put(path, thing) {
    thing.path = path;
    this.present.set(path, thing);
    this.lastAt.set(path, thing);
  }

  write(path, file) {
    if (!this.present.has(folderOf(path))) this.put(folderOf(path), { heirs: new Set() });
    this.put(path, file);
    // Lines that differ in a digit or two collide in the hash by which git compares files.
    const lineAt = (at) => createHash('sha1').update(`${file.id} ${at}`).digest('hex');
    const lines = Array.from({ length: 12 }, (_, at) => `${lineAt(at)}\n`);
    const text = `${lines.join('')}edit ${file.edits}\n`;
    this.commands.push(`M 644 inline ${this.top}/${path}\ndata ${text.length}\n${text}`);
  }

  create(path) {
    if (path) this.write(path, { id: `${this.top}_file_${this.serial++}`, edits: 0 });
  }

  edit(path) {
    if (!path) return;
    this.present.get(path).edits++;
    this.write(path, this.present.get(path));
  }

  delete(path) {
    if (!path) return;
    this.vacate(path);
    if (this.pathsIn(folderOf(path)).length === 0) this.vacate(folderOf(path));
    this.commands.push(`D ${this.top}/${path}\n`);
  }

  vacate(path) {
    this.present.get(path).path = undefined;
    this.present.delete(path);
  }

  moveFile(from, to) {
    if (!from || !to) return false;
    const [file, folder] = [this.present.get(from), this.present.get(folderOf(from))];
    this.write(to, file);
    this.delete(from);
    file.path = to;
    if (folderOf(to) !== folderOf(from)) folder.heirs.add(this.present.get(folderOf(to)));
    return true;
  }

  moveFolder(from, to) {
    if (!from || !to) return false;
    const folder = this.present.get(from);
    this.put(to, folder);
    for (const path of this.pathsIn(from)) this.moveFile(path, `${to}/${nameOf(path)}`);
    folder.heirs.delete(folder);
    folder.path = to;
    return true;
  }

  /** Makes one move, and gives its commands. `choice` is a whole number from which all picks are made. */
  play(move, choice) {
    MOVES[move](this, (things) => {
      const picked = things[choice % things.length];
      choice = Math.floor(choice / Math.max(1, things.length));
      return picked;
    });
    return this.take();
  }

  take = () => this.commands.splice(0).join('');

  /** Each path that is gone, with where its last holder is today. */
  missing() {
    const inTop = (path) => path && `${this.top}/${path}`;
    // A folder that was emptied file by file may be said to live on in one that took in its files.
    const heirsOf = ({ path, heirs = [] }, seen = new Set()) =>
      path
        ? [path]
        : [...heirs].flatMap((heir) => (seen.has(heir) ? [] : heirsOf(heir, seen.add(heir))));
    return [...this.lastAt]
      .filter(([path]) => !this.present.has(path))
      .map(([path, thing]) => ({
        path: inTop(path),
        now: inTop(thing.path),
        heirs: thing.path ? [] : heirsOf(thing).map(inTop),
      }));
  }
}
