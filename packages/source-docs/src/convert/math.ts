import { codeFence } from '@seekers/core/internal';
import type { Element } from 'domhandler';
import { childElements, find, hasClass, names, parentOf, rawText, textOf } from '../html/tree.js';
import type { Flow } from './flow.js';

const WRAPPERS = names('math katex katex-display arithmatex stemblock mwe-math-element formulaInl');
const DELIMITED = /^(\\\(|\\\[|\$\$?)([\s\S]*?)(?:\\\)|\\\]|\$\$?)$/;

interface Formula {
  readonly tex: string;
  readonly display: boolean;
}

function texOfMathMl(element: Element): string {
  const children = childElements(element);
  if (children.length === 0) return textOf(element);
  const parts = children.map(texOfMathMl);
  const [a = '', b = '', c = ''] = parts;
  switch (element.name) {
    case 'mfrac':
      return `\\frac{${a}}{${b}}`;
    case 'msqrt':
      return `\\sqrt{${parts.join(' ')}}`;
    case 'mroot':
      return `\\sqrt[${b}]{${a}}`;
    case 'msup':
    case 'mover':
      return `${a}^{${b}}`;
    case 'msub':
    case 'munder':
      return `${a}_{${b}}`;
    case 'msubsup':
    case 'munderover':
      return `${a}_{${b}}^{${c}}`;
    case 'mtable':
      return `\\begin{matrix} ${parts.join(' \\\\ ')} \\end{matrix}`;
    case 'mtr':
      return parts.join(' & ');
    default:
      return parts.join(' ');
  }
}

function fromMathMl(math: Element): Formula {
  const annotation = find(math, ({ name, attribs }) => name === 'annotation' && /tex/i.test(attribs.encoding ?? ''));
  const tex = annotation ? rawText(annotation) : (math.attribs.alttext ?? texOfMathMl(math));
  return { tex, display: math.attribs.display === 'block' };
}

function fromTex(source: string, display: boolean): Formula {
  const [, opening, tex] = DELIMITED.exec(source.trim()) ?? [];
  return { tex: tex ?? source, display: display || opening === '\\[' || opening === '$$' };
}

/** The formula in an element of MathML, KaTeX, MathJax, or an image that has its TeX for a text. */
function formulaOf(element: Element): Formula | undefined {
  const { name, attribs } = element;
  if (name === 'math') return fromMathMl(element);
  if (name === 'script') {
    const tex = element.children.map(rawText).join('');
    return attribs.type?.startsWith('math/tex') ? { tex, display: attribs.type.includes('display') } : undefined;
  }
  if (name !== 'mjx-container' && !hasClass(element, WRAPPERS)) return undefined;
  const math = find(element, (each) => each.name === 'math');
  if (math) return fromMathMl(math);
  const alt = (name === 'img' ? element : find(element, (each) => each.name === 'img'))?.attribs.alt;
  // An equation's number is text beside its TeX.
  const source =
    alt ??
    rawText(element)
      .replace(/^\s*\(\d[\d.]*\)[¶#]?/, '')
      .trim();
  return alt || DELIMITED.test(source) || source.startsWith('\\begin') ? fromTex(source, name === 'div') : undefined;
}

/** Spaces mean nothing to TeX, and keep it from being read as a tag or a link. */
function inertTex(tex: string): string {
  return tex
    .replace(/[\s\p{Cc}`]+/gu, ' ')
    .replace(/<(?=\S)/g, '< ')
    .replaceAll('](', '] (');
}

/** Writes a formula as TeX. Returns false if the element holds none. */
export function renderMath(element: Element, flow: Flow): boolean {
  const formula = formulaOf(element);
  if (!formula) return false;
  const tex = formula.tex.trim();
  const inTable = flow.nested && /^t[dh]$/.test(parentOf(element)?.name ?? '');
  if (tex === '') return true;
  if (formula.display && !flow.inline && !inTable) flow.block(element, () => flow.addFence(codeFence(tex, 'math')));
  else flow.write(`$${inertTex(tex)}$`);
  return true;
}
