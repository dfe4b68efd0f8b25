/** TypeScript, through `require`. An import has Node search its 9 MB for exports, which adds half a second to each package's build. */
// eslint-disable-next-line @typescript-eslint/no-require-imports -- that is this file's purpose
const ts = require('typescript');

module.exports = ts;
