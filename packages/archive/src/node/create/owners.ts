/** The names of users and groups. Node has no call for them, but for the current user. */
import { readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { succeeds } from '../files/errors.js';

/** By number, from a file in the format of passwd(5) or group(5). Of two names for a number, the first counts. */
function namesOfIds(path: string): Map<number, string> {
  const names = new Map<number, string>();
  succeeds(() => {
    for (const [, name, id] of readFileSync(path, 'utf8').matchAll(/^([^:#\0\n]+):[^:\n]*:(\d+):/gm))
      if (!names.has(Number(id))) names.set(Number(id), name);
  });
  return names;
}

export interface Owners {
  users: Map<number, string>;
  groups: Map<number, string>;
}

export function readOwners(): Owners {
  const users = namesOfIds('/etc/passwd');
  // The current user may be known only to a directory service, as on macOS.
  succeeds(() => {
    const { uid, username } = userInfo();
    if (!users.has(uid)) users.set(uid, username);
  });
  return { users, groups: namesOfIds('/etc/group') };
}
