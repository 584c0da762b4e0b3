import { anchor, codeSpan } from '@seekers/core/internal';

const DIRECTIVE =
  /^\.\. (?:(?:py|js):)?(module|currentmodule|class|exception|(?:co(?:routine)?|abstract|class|static|decorator)?(?:method|function)|decorator|attribute|property|data):: +(\S.*)/;
const COMMENT = /^\.\.(?: *$| (?![_[|]|[\w:-]+ ?::))/;
const SHOWN = /^(?:class|exception|classmethod|staticmethod)$/;

/** Turns the directives with which Sphinx declares an API into the headings that its HTML would give. */
export class RstObjects {
  #module = '';
  /** The indentation of the comment that is open, if one is. */
  #comment: number | undefined;
  /** The objects whose bodies are open, outermost first. */
  #open: { readonly indent: number; readonly name: string; readonly isClass: boolean; margin?: number }[] = [];

  /** The indentation of the open object's body, which is not part of its text. */
  get margin(): number {
    return this.#open.at(-1)?.margin ?? 0;
  }

  /** The heading for a directive at `lines[at]`, and how many lines that takes up. `level` is its section's. */
  read(lines: readonly string[], at: number, level: number): { markdown: string; length: number } | undefined {
    const line = lines[at] ?? '';
    const indent = line.search(/\S/);
    if (indent !== -1) this.#open = this.#open.filter((each) => each.indent < indent);
    const inner = this.#open.at(-1);
    if (inner && indent !== -1) inner.margin ??= indent;
    if (indent === -1 || indent > (this.#comment ?? indent)) return undefined;
    this.#comment = COMMENT.test(line.slice(indent)) ? indent : undefined;
    const [, type = '', first] = DIRECTIVE.exec(line.trim()) ?? [];
    if (first === undefined) return undefined;
    if (type.endsWith('module')) {
      this.#module = first === 'None' ? '' : first;
      return undefined;
    }

    // Below a signature come its own next lines, then other signatures, then options.
    let length = 1;
    while ((lines[at + length]?.search(/\S/) ?? 0) > indent && !/^\s*:/.test(lines[at + length] ?? '')) length++;
    const text = [first, ...lines.slice(at + 1, at + length)]
      .map((each) => each.trim())
      .join('\n')
      .replace(/ ?\\\n|(?<=[,(])\n/g, ' ');
    const owner = this.#open.findLast(({ isClass }) => isClass)?.name;
    const hashes = '#'.repeat(Math.min(level + 1 + this.#open.length, 6));
    const names: string[] = [];
    const headings = text.split('\n').map((signature) => {
      const own = /^[\w.$]+/.exec(signature)?.[0] ?? '';
      const name = owner && !own.includes('.') ? `${owner}.${own}` : own;
      const id = this.#module && !name.startsWith(`${this.#module}.`) ? `${this.#module}.${name}` : name;
      const mark = own && !names.includes(name) ? anchor(id) : '';
      names.push(name);
      return `${hashes} ${codeSpan(`${SHOWN.test(type) ? `${type} ` : ''}${signature.replace('( ', '(')}`)}${mark}`;
    });
    this.#open.push({ indent, name: names[0] ?? '', isClass: type === 'class' || type === 'exception' });
    return { markdown: headings.join('\n\n'), length };
  }
}
