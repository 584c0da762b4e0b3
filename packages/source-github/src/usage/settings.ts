/** An environment variable or a configuration file that code reads. */
export interface Setting {
  readonly kind: 'variable' | 'file';
  readonly name: string;
  readonly fallback?: string | undefined;
  readonly path: string;
  readonly line: number;
}

const READER = String.raw`\b(?:environ(?:\.(?:get|setdefault|pop))?|[gG]etenv|LookupEnv|env::var(?:_os)?|(?:option_)?env!|GetEnvironmentVariable|get_environment|ENV(?:\.fetch)?|_ENV|env(?:\.get)?|environment)`;
const LITERAL = String.raw`"[^"\n]*"|'[^'\n]*'|\d+|[Tt]rue|[Ff]alse`;
const VARIABLE = new RegExp(
  String.raw`(?:${READER}\s*[[(]\s*["']([A-Za-z_]\w*)["'](?!\]\s*=[^=])[\])]?|\b(?:process|import\.meta|Bun)\.env\.([A-Za-z_]\w*)\b(?!\s*=[^=]))(?:(?:(?<=["'])\s*,|\s*(?:\|\||\?\?|\?:|or\b))\s*(${LITERAL}))?`,
  'g',
);
const DESTRUCTURED = /\{([\w\s,:='"]+)\}\s*=\s*process\.env\b/g;
const FILE =
  /["'`]((?:[~.\w-]+\/)*(?:[\w.-]*\w\.(?:json5?|ya?ml|toml|ini|cfg|conf|properties)|\.\w+rc|\.env[\w.]*))["'`]/g;
const COMMENT = /^\s*(?:\/\/|#(?!\[)|\*|\/\*|>>>)/;

export function findSettings(source: string, path: string): Setting[] {
  const settings: Setting[] = [];
  const add = (kind: Setting['kind'], name: string, index: number, fallback?: string): void => {
    const before = source.slice(0, index);
    if (!COMMENT.test(before.slice(before.lastIndexOf('\n') + 1)))
      settings.push({ kind, name, fallback, path, line: before.split('\n').length });
  };
  for (const { 0: text, 1: quoted, 2: dotted, 3: fallback, index } of source.matchAll(VARIABLE)) {
    // Web frameworks call a request's variables `env` or `environ` too.
    const isRequest =
      /^(?:env(?:\.get)?\s*[[(]|environ)/.test(text) &&
      !/(?:os|process|Deno|meta|[iI]nfo)\.$/.test(source.slice(Math.max(index - 8, 0), index)) &&
      !/^env\(|import environ/.test(text[3] === '(' ? text : source);
    if (!isRequest) add('variable', quoted ?? dotted ?? '', index, fallback);
  }
  for (const { 1: list = '', index } of source.matchAll(DESTRUCTURED))
    for (const [, name = ''] of list.matchAll(/(?:^|,)\s*(\w+)/g)) add('variable', name, index);
  for (const { 1: name = '', index } of source.matchAll(FILE)) add('file', name, index);
  return settings;
}
