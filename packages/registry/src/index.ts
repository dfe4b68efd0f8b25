export { METHODS, findMethod, loadMethod, type Method } from './methods.js';
export { DETECT_LENGTH, detect, methodOfFileName } from './detect.js';
