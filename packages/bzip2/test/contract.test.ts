import * as bzip2 from '@lz/bzip2';
import { codecContract } from '@lz/testkit';

codecContract(bzip2, { variants: [{ level: 1 }], joins: true });
