/**
 * Knows which files are parts of a split archive or a cabinet set that has been read. Opening an archive also opens files that
 * only might be its parts, so two files count as one set only if each has led to the other.
 */
export class Sets {
  /** By a file's identity: that of the archive which has led to it. */
  private readonly openers = new Map<string, string>();

  /** @param files What has been opened for the archive. */
  note(archive: string, files: ReadonlySet<string>): void {
    for (const file of files) this.openers.set(file, archive);
  }

  hasOpened(file: string): boolean {
    return this.openers.has(file);
  }

  hasRead(archive: string, files: ReadonlySet<string>): boolean {
    return this.hasOpened(archive) && files.has(this.openers.get(archive)!);
  }
}
