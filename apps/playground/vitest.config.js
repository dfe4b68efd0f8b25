// Without this file, vitest would take `vite.config.js` for its configuration.
export { default } from '../../tools/config/vitest.js';
