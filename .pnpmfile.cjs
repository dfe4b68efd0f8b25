/** Turns a workspace manifest into the one that is published. */
const { relative, sep } = process.getBuiltinModule('node:path');

const WORKSPACE_FIELDS = ['lz', 'scripts', 'devDependencies'];

/**
 * @param {Record<string, unknown>} manifest
 * @param {string} folder The package's own.
 */
function beforePacking(manifest, folder) {
  // The `@lz/source` condition names files that are not published.
  const published = JSON.parse(JSON.stringify(manifest, (key, value) => (key === '@lz/source' ? undefined : value)));
  for (const field of WORKSPACE_FIELDS) delete published[field];
  // The registry accepts provenance only for a manifest that names the repository that built it.
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  if (server && repository) {
    const directory = relative(__dirname, folder).replaceAll(sep, '/');
    published.repository = { type: 'git', url: `git+${server}/${repository}.git`, directory };
  }
  return published;
}

module.exports = { hooks: { beforePacking } };
