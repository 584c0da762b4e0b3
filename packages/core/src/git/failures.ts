import { messageOf, SeekersError } from '../errors.js';
import type { Login } from './command.js';

const LOGIN_HINT =
  'For a private repository, set GITHUB_TOKEN, or name the variable that holds its token in "token_env".';

/** What git said, as an error that names the cause. */
export function explainFailure(error: unknown, shown: string, login: Login | undefined): SeekersError {
  if (error instanceof SeekersError) return error;
  const raw = messageOf(error);
  const said = login ? raw.replaceAll(login.password, '[redacted]') : raw;
  const fail = (message: string, hint: string): SeekersError => new SeekersError('source', message, { hint });

  if (/spawn git ENOENT/.test(said))
    return fail('Git is not installed.', 'Install git, or give the path of a local copy.');
  if (/Authentication failed|Invalid username or|returned error: 40[13]|Permission denied \(/i.test(said)) {
    return fail(
      `${shown} refused the login.`,
      login ? 'Check that the token is current, and can read this repository.' : LOGIN_HINT,
    );
  }
  if (/could not read (?:Username|Password)/.test(said))
    return fail(`${shown} needs a login, or does not exist.`, `Check its name. ${LOGIN_HINT}`);
  if (
    /repository .*not found|not appear to be a git repository|not a git repository|is this a git repository/i.test(said)
  ) {
    return fail(
      `There is no repository at ${shown}${login ? ', or the token cannot see it' : ''}.`,
      `Check its name. ${LOGIN_HINT}`,
    );
  }
  if (/No space left/.test(said))
    return new SeekersError('storage', `There is no room in the cache for ${shown}.`, {
      hint: 'Free some disk space.',
    });
  const lines = said.trim().split(/[\r\n]+/);
  const cause = (lines.find((line) => /^(?:fatal|error|ssh):/.test(line)) ?? lines.at(-1) ?? '').replace(
    /^(?:fatal|error): /i,
    '',
  );
  return fail(
    `Cannot get ${shown}: ${cause}`,
    'Check the address and your connection. --skip-scrape builds from a copy in the cache.',
  );
}
