import { useSimd } from '@lz/lz4/simd';

useSimd(false);
