/** The kernel of the packages that need only a checksum. */
import { prepareCrc32 } from './crc32';
import { checkTables } from './tables';

export { crc32 } from './crc32';

export function prepare(): void {
  checkTables();
  prepareCrc32();
}
