import { blanked } from '@seekers/core/internal';

const DIRECTIVE =
  /^[ \t]*#[ \t]*(if(?:n?def)?|elif|elseif|else|endif|pragma|region|endregion|nullable|error|warning|undef|(?=\/[/*]|$))(?!\w)(?:.*\\\n)*.*/gm;

/** Whether a branch is made of whole declarations, rather than being another head for the same body. */
function standsAlone(branch: string): boolean {
  const code = branch.replace(/\/\/.*|\/\*[\s\S]*?\*\/|^[ \t]*#(?:.*\\\n)*.*/gm, '').trim();
  return /^$|^[^;{=][\s\S]*[;}]$/.test(code) && code.split(/[{(]/).length === code.split(/[})]/).length;
}

/** Takes out `#if` and its kin, which can stand where no grammar allows. Of branches that clash, the first stays. */
export function withoutConditionals(source: string): string {
  const open: { isAlternative: boolean; start: number }[] = [];
  const pieces: string[] = [];
  let from = 0;
  for (const { 0: line, 1: word = '', index } of source.matchAll(DIRECTIVE)) {
    pieces.push(source.slice(from, index));
    from = index + line.length;
    const ended = /^(?:el|endif)/.test(word) ? open.pop() : undefined;
    if (ended?.isAlternative) {
      const branch = pieces.splice(ended.start).join('');
      pieces.push(standsAlone(branch) && !branch.startsWith('\0') ? branch : blanked(branch));
    }
    const isDisabled = /#\s*if\s+(?:0|false)\b/.test(line);
    if (/^(?:if|el)/.test(word))
      open.push({ isAlternative: isDisabled || word.startsWith('el'), start: pieces.length });
    pieces.push((isDisabled ? '\0' : '') + blanked(line));
  }
  return (pieces.join('') + source.slice(from)).replaceAll('\0', '');
}
