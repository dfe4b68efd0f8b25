import { useSimd } from '@lz/deflate/simd';

useSimd(false);
