// Claude Code acts on three forms in SKILL.md: it runs !`…` and fences tagged with !, even inside other
// fences, and it substitutes $ARGUMENTS and ${CLAUDE_…}. Collected text must not arrive in those forms.

const ACTIVE = /!`|(?:```|~~~)\s*!|\$(?:ARGUMENTS|\{CLAUDE_)/;

export function isActive(text: string): boolean {
  return ACTIVE.test(text);
}

/** For prose. Code that is active is not quoted at all, since changing it would make it wrong. */
export function inert(text: string): string {
  return text
    .replaceAll('!`', '! `')
    .replace(/(```|~~~)(\s*)!/g, '$1$2！')
    .replace(/\$(?=ARGUMENTS|\{CLAUDE_)/g, '$ ');
}
