import { execFileSync, spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratch, writeTree } from './files.js';

export function git(folder, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.test'];
  return execFileSync('git', [...identity, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Returns the commit's id. */
export function commit(folder, files) {
  writeTree(folder, files);
  git(folder, 'add', '--all', '--force');
  git(folder, 'commit', '--quiet', '--message', 'Change');
  return git(folder, 'rev-parse', 'HEAD');
}

/** A temporary repository named `acme`, with one commit unless there are no files. */
export function repository(files) {
  const folder = join(scratch(), 'acme.git');
  git(dirname(folder), 'init', '--quiet', '--initial-branch=trunk', folder);
  return { folder, url: pathToFileURL(folder).href, head: files && commit(folder, files) };
}

/** A route that serves a repository through `git http-backend`, to those who give the password if there is one. */
export function gitRoute({ folder }, password) {
  return (request, response) => {
    const given = atob(request.headers.authorization?.replace('Basic ', '') ?? '').split(':')[1];
    if (password && given !== password)
      return response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
    const { pathname, search } = new URL(request.url, 'http://localhost');
    const env = {
      ...process.env,
      GIT_PROJECT_ROOT: folder,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      PATH_INFO: pathname.replace(/^.*\.git\//, '/.git/'),
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
    };
    const backend = spawn('git', ['http-backend'], { env });
    const chunks = [];
    request.pipe(backend.stdin).on('error', () => {});
    backend.stdout.on('data', (chunk) => chunks.push(chunk));
    return backend.on('close', () => {
      const output = Buffer.concat(chunks);
      const end = output.indexOf('\r\n\r\n');
      const headers = output
        .toString('latin1', 0, end)
        .split('\r\n')
        .map((line) => line.split(': '));
      response.writeHead(200, Object.fromEntries(headers)).end(output.subarray(end + 4));
    });
  };
}
