import { useSimd } from '@lz/zstd/simd';

useSimd(false);
