export { METHODS, findMethod, loadMethod, type Method, type ParallelCodec } from './methods.js';
export { DETECT_LENGTH, detect, methodOfFileName } from './detect.js';
export { PREFERENCES, chooseMethod, type Choice, type Trial } from './choose.js';
