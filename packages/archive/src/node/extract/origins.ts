/** `strip` can give different names one path. They are then no versions of one file, and no targets of each other's hard links. */
import { partsOf, withoutRoot } from '../paths.js';

export class Origins {
  private readonly strip: number;
  /** What has been stripped from the first name. Most archives have nothing else, and so take no memory here. */
  private usual: string | undefined = undefined;
  private readonly others = new Map<string, string>();

  constructor(strip: number) {
    this.strip = strip;
  }

  /** The entry of this name has been put at the path. */
  note(path: string, name: string): void {
    const stripped = this.strippedFrom(name);
    if (stripped === (this.usual ??= stripped)) this.others.delete(path);
    else this.others.set(path, stripped);
  }

  /** Whether what is at the path has had this name. */
  isSame(path: string, name: string): boolean {
    return this.usual === undefined || (this.others.get(path) ?? this.usual) === this.strippedFrom(name);
  }

  private strippedFrom(name: string): string {
    return partsOf(withoutRoot(name).split(/\/+/, this.strip).join('/')).join('/');
  }
}
