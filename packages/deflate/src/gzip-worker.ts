import { serve } from '@lz/workers';
import { compressPiece } from './parallel/pieces.js';

serve(compressPiece);
