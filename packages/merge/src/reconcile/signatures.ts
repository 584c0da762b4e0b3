import type { ApiSymbol, Parameter, Signature } from '@seekers/core';
import { words } from '@seekers/core/internal';
import { type DocumentedApi, ownName } from '../documented/api.js';
import { TYPE_FIRST } from '../documented/parameters.js';
import { faultsByName } from './by-name.js';
import { faultsByPosition } from './by-position.js';
import { type CodeMap, type CodeNode, isType } from './code-map.js';
import { isCopyOf } from './descriptions.js';
import { type Fault, isRequired } from './faults.js';

const BY_NAME = words('python kotlin');
/** Python's decorators that leave a signature as it is. */
const TRANSPARENT =
  /^@(?:\w+\.)*(?:staticmethod|classmethod|abstract\w+|overload|final|override|(?:async)?contextmanager|(?:lru_)?cache|deprecated|no_type_check|coroutine)\b/;
/** In `const f: Factory = (a) => …`, it is the type that callers see. */
const HAS_OWN_TYPE = /^[^=(]+: [\w$.]+(?:<.*>)? = /;
const MAKES_CONSTRUCTOR = /^@(?:\w+\.)*(?:dataclass|define|frozen|mutable|s|attrs)\b/;

/** How a documented API differs from the code, with the two signatures that show it. */
export interface Mismatch {
  readonly faults: readonly [Fault, ...Fault[]];
  readonly documented: Signature;
  readonly real: Signature;
  readonly symbol: ApiSymbol;
}

/** What a call of the node runs. For a class that is its constructor, if that can be known. */
export function calleesOf(node: CodeNode, code: CodeMap): ApiSymbol[] {
  if (!isType(node) || node.symbol?.parameters) return node.symbol ? [node.symbol] : [];
  for (const type of code.lineageOf(node)) {
    if (!type?.symbol || /\bmetaclass=(?!(?:abc\.)?ABCMeta)/.test(type.symbol.signature)) break;
    const own = ['__init__', '__new__', 'constructor', '__construct', 'initialize', 'init', type.name]
      .flatMap((name) => type.members.get(name)?.symbol ?? [])
      .filter(({ symbolKind, name }) => symbolKind === 'constructor' || name.endsWith('__new__'));
    if (own.length > 0) return own;
    if (type.bindings.has('constructor') || type.symbol.decorators?.some((each) => MAKES_CONSTRUCTOR.test(each))) break;
    if (!/^(?:python|javascript|typescript|tsx|ruby|php)$/.test(type.symbol.language)) break;
  }
  return [];
}

/** The signatures that a caller may use. In TypeScript, the implementation under overloads is not one, but docs may show it. */
function signaturesOf(symbol: ApiSymbol): Signature[] {
  return HAS_OWN_TYPE.test(symbol.signature)
    ? []
    : [symbol, ...(symbol.overloads ?? [])].filter(({ parameters }) => parameters);
}

function passedTo(symbol: ApiSymbol, { parameters = [] }: Signature): Parameter[] {
  const isBound =
    symbol.language === 'python' &&
    symbol.symbolKind !== 'function' &&
    parameters[0]?.kind !== 'rest' &&
    !symbol.decorators?.includes('@staticmethod');
  if (symbol.language !== 'python') return parameters.filter(({ kind }) => kind !== 'receiver' && kind !== 'block');
  return parameters
    .slice(isBound ? 1 : 0)
    .map((each) => (each.kind === 'receiver' ? { ...each, kind: 'regular' } : each));
}

function isWrapped({ language, decorators = [] }: ApiSymbol): boolean {
  return language === 'python' && decorators.some((each) => !TRANSPARENT.test(each));
}

function faultsOf(api: DocumentedApi, documented: Signature, symbol: ApiSymbol, real: Signature): Fault[] {
  const is = passedTo(symbol, real);
  const receiver = is.length < (real.parameters?.length ?? 0) ? real.parameters?.[0]?.name : undefined;
  const said = (documented.parameters ?? [])
    .map(
      (each): Parameter =>
        each.name === is[0]?.name && each.kind === 'receiver' ? { ...each, kind: 'regular' } : each,
    )
    .filter(({ kind, name }, index) => kind !== 'receiver' && kind !== 'block' && !(index === 0 && name === receiver));
  const { language } = symbol;
  // A JavaScript function that declares nothing may read `arguments`.
  if (language === 'javascript' && is.length === 0) return [];
  const faults = BY_NAME.has(language)
    ? faultsByName(said, is)
    : faultsByPosition(said, is, {
        isChecked: language !== 'javascript',
        isCopied: api.isCopied,
        keepsTypes: api.isCopied && TYPE_FIRST.has(language),
        fewest: Math.min(...signaturesOf(symbol).map((each) => passedTo(symbol, each).filter(isRequired).length)),
      });
  // Empty brackets may only mark a function or a decorator. Sphinx even adds them to a directive that has none.
  if (said.length === 0 && !api.isCopied && !isCopyOf(api.description, symbol.doc)) {
    const isPlainCall =
      api.kind !== 'type' &&
      !isWrapped(symbol) &&
      symbol.name.includes(ownName(api)) &&
      !/decorat/i.test(api.description + symbol.doc + symbol.name);
    return faults.filter(({ breaksCalls }) => breaksCalls && isPlainCall);
  }
  return isWrapped(symbol)
    ? faults.filter(({ survivesWrapping }) => survivesWrapping && said.length === is.length)
    : faults;
}

function weightOf(faults: readonly Fault[]): number {
  return faults.reduce((sum, { breaksCalls }) => sum + (breaksCalls ? 100 : 1), 0);
}

/** Each documented signature is held against the code's that suits it best. The worst of those is the result. */
export function mismatchOf(api: DocumentedApi, symbols: readonly ApiSymbol[]): Mismatch | undefined {
  const reals = symbols.flatMap((symbol) => signaturesOf(symbol).map((real) => ({ symbol, real })));
  const documentedOnes = api.signatures.filter(({ parameters }) => parameters);
  const longest = Math.max(...documentedOnes.map(({ parameters = [] }) => parameters.length));
  const results = documentedOnes.flatMap((documented) => {
    const isShownElsewhere = ({ omits }: Fault): boolean =>
      omits !== undefined &&
      ((documented.parameters?.length ?? 0) < longest ||
        documentedOnes.some(({ parameters }) => parameters?.some(({ name }) => name === omits)));
    const tries = reals.map(({ symbol, real }) => {
      const faults = faultsOf(api, documented, symbol, real).filter((fault) => !isShownElsewhere(fault));
      return { faults, documented, real, symbol };
    });
    return tries.sort((a, b) => weightOf(a.faults) - weightOf(b.faults)).slice(0, 1);
  });
  const [worst] = results.sort((a, b) => weightOf(b.faults) - weightOf(a.faults));
  const [first, ...others] = worst?.faults.toSorted((a, b) => Number(b.breaksCalls) - Number(a.breaksCalls)) ?? [];
  return worst && first && { ...worst, faults: [first, ...others] };
}
