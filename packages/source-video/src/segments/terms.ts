const COMMON = new Set(
  `a about above actually after again against ahead all almost along already alright also always am an and another any anyone anything anyway
  are around as ask at away awesome back basically be because become becomes been before being below best better between big bit both but by
  call called came can cannot certain come comes coming cool could couple course definitely did different do does doing done down during each
  either else end enough especially even ever every everybody everyone everything exactly example far few fine first for from further get gets
  getting give gives go goes going gone gonna good got gotta great guess guys had happen happens has have having he hello her here hey hi him
  his hope how however i idea if important in inside instead into is isn it its itself just keep kind know last later least less let lets like
  little ll look looking looks lot lots made make makes making many may maybe me mean means might more most much music must my need needs never
  new next nice no not nothing now obviously of off often oh ok okay on once one ones only onto or other others our out over own part people
  perhaps please pretty probably put quite rather re really right said same say saying says second see seen several shall she should show simply
  since so some somebody someone something sometimes sort start started still stuff such sure take takes talk talking tell than thank thanks that
  the their them then there these they thing things think this those though three through time times to today together too took try trying two uh
  um under until up upon us use used uses using usually ve very video wanna want wanted wants was way ways we welcome well went were what whatever
  when where whether which while who whole why will with within without work works would yeah yes yet you your applause laughter
  cover easy kinds mainly mentioned point question questions quick quickly related simple specific useful
  aber als auch auf aus bei das dass dem den der des die diese ein eine einen es für haben hier ich ist jetzt kann man mit nicht noch oder sich sie
  sind und von was wenn werden wie wir wird zu aquí como con cuando del el en esta este esto hay las los más para pero por que qué se un una vamos
  alors au avec ce cette dans de donc du est et il la le les mais nous ou pas plus pour qui sur une va vous agora aqui da dos isso mas não uma você
  che della di gli non per questo sono это что как для мы на не вот так если или`.split(/\s+/),
);
const UNSPACED = /[\u0e00-\u0e7f\u3040-\u9fff]/;
const TOKEN = /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_]|[.'’-](?=[\p{L}\p{N}]))*(?:\+\+|#)?|[^\s\p{L}\p{N}]/gu;

/** A word that carries meaning. */
export interface Term {
  readonly word: string;
  /** The same for its plural and its other forms. */
  readonly stem: string;
  /** Whether it directly follows the term before. */
  readonly isJoined: boolean;
}

let segmenter: Intl.Segmenter | undefined;

function tokensOf(text: string): string[] {
  if (!UNSPACED.test(text)) return text.match(TOKEN) ?? [];
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return Array.from(segmenter.segment(text), ({ segment }) => segment).filter((token) => token.trim());
}

function stemOf(word: string): string | undefined {
  const plain = word.toLowerCase().replace(/['’]s$/, '');
  // Words of hiragana alone are nearly all grammar.
  const isSlight = plain.length < 2 || COMMON.has(plain) || /['’]|^[\P{L}\u3040-\u309f]+$/u.test(plain);
  return isSlight ? undefined : plain.replace(/(?<=\w{3})(?:ies|ied|y|ing|ed|es|(?<!s)s|e)$/, '');
}

/** The terms of each text. */
export function termsOf(texts: readonly string[]): Term[][] {
  const stems = new Map<string, string | undefined>();
  return texts.map((text) => {
    const terms: Term[] = [];
    let isJoined = false;
    for (const word of tokensOf(text)) {
      if (!stems.has(word)) stems.set(word, stemOf(word));
      const stem = stems.get(word);
      if (stem) terms.push({ word, stem, isJoined });
      isJoined = stem !== undefined;
    }
    return terms;
  });
}
