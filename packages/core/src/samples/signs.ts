/** What speaks for a language. A weight of 3 is enough alone, 1 is a hint. */
export type Sign = readonly [weight: number, pattern: RegExp];

const C: readonly Sign[] = [
  [4, /^# ?include ?[<"][\w/.-]+\.h[>"]/m],
  [3, /^# ?(?:define|ifn?def|endif|pragma)\b/m],
  [2, /^(?:static |extern |const |unsigned )*(?:void|int|char|long|double|float|size_t|struct \w+)[ *]+\w+ ?\(/m],
  [2, /\b(?:f?printf|malloc|sizeof|strlen|memcpy) ?\(.*;|\btypedef \w|\bNULL\b.*[;{]$/m],
  [2, /\b(?:char|void|int|double|struct \w+) ?\*+ ?\w/],
  [1, /^ *(?:int|char|double|float|long|unsigned) \w+.*;|\w->\w+.*;/m],
];

const JAVASCRIPT: readonly Sign[] = [
  [3, /^import .* from ['"]|^export (?:default|const|function|class|async)\b|\brequire\(['"].*;|\bmodule\.exports\b/m],
  [3, /\bconsole\.(?:log|error|warn)\(|\b(?:document|JSON|Promise)\.\w+\(/],
  [3, /^ *const (?:\w+|[{[][\w, ]+[}\]]) = /m],
  [3, /\bfunction\*? \w+\([^)\n]*\) ?\{|\bfor ?\((?:var|let|const) \w/],
  [2, /\) => |\(\w+ => | [=!]== /],
  [1, /^ *(?:let|var) \w+ = |\bawait \w|\bthis\.\w/m],
];

const COMMANDS =
  'sudo|apt|apt-get|aptitude|dpkg|yum|dnf|brew|pip3?|npm|npx|pnpm|yarn|cargo|git|docker|kubectl|curl|wget|cd|ls|mkdir|rm|cp|mv|ln|chmod|chown|tar|grep|sed|echo|cat|ssh|gcc|systemctl';

/** Of two with equal evidence the earlier wins, so a language comes before those that extend it. */
export const SIGNS: Readonly<Record<string, readonly Sign[]>> = {
  python: [
    [5, /^ *(?:async )?def \w+\(.*(?:\)(?: -> .+)?:|[(,])(?: *#.*)?$|^#!.*python/m],
    [4, /^from [\w.]+ import [\w*(]|^import [a-z_][\w.]*(?: as \w+|(?:, \w+)*)$|^ *class \w+(?:\(.*\))?:$/m],
    [3, /^ *(?:for [\w, ()]+ in .+|elif .+|except\b.*|with .+ as \w+|try):$/m],
    [2, /\bself\.\w|\b__\w+__\b|\bf"[^"\n]*\{|\bis (?:not )?None\b|\blambda \w+:/],
    [2, /^ *(?:if|while) [^{\n]+:\n +\S/m],
    [1, /\b(?:print|len|range)\(.*\)$|[= ](?:True|False|None)\b/m],
  ],
  pycon: [[12, /^>>> \S/m]],
  javascript: JAVASCRIPT,
  typescript: [
    ...JAVASCRIPT,
    [4, /^(?:export )?(?:interface \w+.*\{\n +(?:readonly )?\w+\??: |type \w+(?:<.*>)? = .*[;{|])/m],
    [3, /[\w)]\??: (?:string|number|boolean|void|unknown|Promise<.+>)(?:\[\])?(?:[,;)]| [={])/],
  ],
  c: C,
  cpp: [
    ...C,
    [5, /^#include ?<\w+>|^using namespace |^template ?<|\bstd::(?:cout|string|vector|endl|map|\w+_ptr)\b/m],
    [2, /^ *(?:public|private|protected):$|\bnullptr\b|\bcout <</m],
  ],
  java: [
    [5, /^import (?:static )?[a-z]+(?:\.[\w*]+)+;|^package [\w.]+;|\bSystem\.(?:out|err)\.|@Override\b/m],
    [3, /^ *(?:public|private|protected) (?:static |final |abstract )*(?:class|interface|[\w<>[\]]+) \w+ ?[({;=e]/m],
    [2, /\bString(?:\[\])? \w+|\bthrows [A-Z]|\b[A-Z]\w+(?:<.*>)? \w+ = new [A-Z]/],
  ],
  csharp: [
    [6, /^using [A-Z][\w.]*;|\bConsole\.Write|\{ get; /m],
    [3, /^namespace [A-Z][\w.]+|\b(?:public|private) (?:static |async )*(?:void|string|bool|Task\S*) [A-Z]\w+\(/m],
  ],
  go: [
    [5, /^func (?:\(\w+ \*?\w+\) )?\w+\(.*\{$|\bfmt\.[A-Z]\w+\(|\berr != nil\b|^type \w+ (?:struct|interface) \{/m],
    [3, /^package [a-z]+$|^import (?:\($|")/m],
    [1, /\w := /],
  ],
  rust: [
    [5, /\bfn \w+(?:<.*>)?\(|\b(?:println|vec|format)![([]|^use \w+::|^#\[\w+|\blet mut \w/m],
    [2, /^impl\b|^pub (?:struct|enum) |&(?:mut |self|str)|\.unwrap\(\)/m],
  ],
  kotlin: [
    [4, /\bfun \w+\(|^data class /m],
    [2, /^ *val \w+(?:: \S+)? = /m],
  ],
  swift: [
    [
      5,
      /^import (?:Foundation|UIKit|SwiftUI)$|\b(?:guard|if) let \w+ = .*\{|\bfunc \w+\((?:_ )?\w+: |\bfunc .*\) -> /m,
    ],
  ],
  ruby: [
    [4, /^ *def [\w.?!]+(?:\(.*\))?\n[\s\S]*?^ *end$|\bdo \|[\w, ]+\||\battr_(?:accessor|reader) :/m],
    [2, /^require '|^ *puts ["\w]|"[^"\n]*#\{/m],
  ],
  php: [
    [8, /<\?php\b/],
    [3, /\$this->|\bfunction \w+\(\$/],
  ],
  perl: [[4, /^use (?:strict|warnings);|\bmy [$@%(]\w*|^#!.*perl/m]],
  lua: [[4, /^ *local (?:function \w|\w+ = )|\bin i?pairs\(/m]],
  erlang: [
    [5, /^-(?:module|export|record|define|spec)[( ]|^\d+> .*\.$/m],
    [3, /^[a-z]\w*\(.*\) (?:when .* )?->/m],
  ],
  r: [
    [5, /<- function ?\(|^(?:> )?library\(\w+\)/m],
    [3, /^[> +]*[\w.$[\]]+ <- \S/m],
    [2, /\bc\([^)]|\bdata\.frame\(|\b(?:as|is)\.[a-z]+\(|^ *\[1\] |%(?:in|\*|>)%/m],
    [1, /= ?(?:TRUE|FALSE|NA)\b|^> [\w.]+\(/m],
  ],
  sql: [
    [
      4,
      /^ *(?:SELECT\b[^;]{1,400}?\bFROM \w|INSERT INTO |UPDATE \w+\s+SET |DELETE FROM |(?:CREATE|ALTER|DROP) (?:TABLE|INDEX|VIEW) )/im,
    ],
    [1, /\b(?:WHERE|JOIN|(?:GROUP|ORDER) BY|PRIMARY KEY|VALUES)\b/],
  ],
  bash: [
    [8, /^#! ?\S*\/(?:env )?(?:ba|z|da)?sh\b/],
    [3, new RegExp(`^ *(?:${COMMANDS}) [^=(]|^export [A-Z_]+=|^\\./[\\w-]+`, 'm')],
    [3, /; (?:then|do)$|^ *(?:fi|esac|done)$/m],
    [1, /"\$[\w{@(]| \| \w| --[a-z]|^[A-Z_]+=\S/m],
  ],
  console: [[9, new RegExp(`^(?:\\S+@\\S+)?\\$ [\\w./]|^# (?:${COMMANDS}) `, 'm')]],
  html: [
    [6, /<!doctype html|<html\b/i],
    [4, /<\/(?:div|span|p|a|body|head|li|h[1-6]|button|form|script|table)>/],
  ],
  xml: [
    [6, /^<\?xml /],
    [3, /^<([\w:-]+)[ >][\s\S]*<\/\1>\s*$/],
  ],
  css: [[4, /^[\w.#*:][^\n{(=]*\{\s*(?:color|margin|padding|display|font|background|width|height|border)[a-z-]*: /m]],
  yaml: [
    [3, /^[a-z][\w-]*:\n +(?:- |[\w-]+:(?: |$))/m],
    [2, /^(?: *(?:- )?[a-z][\w-]*:(?: [^;{\n]*)?(?:\n|$)){3}/m],
  ],
  ini: [[4, /^\[[\w ."-]+\]\n+(?:[#;].*\n)*[\w.-]+ ?=/m]],
  dockerfile: [
    [6, /^FROM \S+(?: AS \w+)?\n[\s\S]*?^(?:RUN|COPY|CMD|WORKDIR|ENV) /m],
    [3, /^(?:RUN|WORKDIR|ENTRYPOINT) \S/m],
  ],
  makefile: [
    [7, /^(?:all|clean|install|[\w%]+\.o):(?: [^\n:=]*)?\n\s+@?(?:cc|gcc|rm|cp|mkdir|\$\(\w+\)) /m],
    [4, /^\.PHONY:|^[\w%.$()/ -]+:.*\n\s+.*\$(?:\([A-Z_]+\)|[@<^])/m],
  ],
  diff: [[12, /^@@ -\d+.* @@/m]],
};
