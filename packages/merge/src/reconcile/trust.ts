import { groupBy } from '@seekers/core/internal';
import type { DocumentedApi } from '../documented/api.js';

/** Bare names are so often something else that it takes this many beside one to judge it. */
const MIN_NAMES = 4;
/** Under such a heading, functions may be the reader's to write, so the rest of the page says nothing of them. */
const SUPPLIED = /^(?:hook|callback|handler|listener|event|plugin|filter|template|lifecycle)s?$/i;

/**
 * A name that the code lacks may be a removed API, or a callback, another library's function or a placeholder.
 * Its neighbours tell which. This gives the share of them that is in the code: of those like it under the same
 * heading, or else on the page, or else in all the docs.
 */
export function neighbourTrust(
  apis: readonly DocumentedApi[],
  isThere: (api: DocumentedApi) => boolean,
): (api: DocumentedApi) => number {
  const sortOf = ({ kind, hasHeading }: DocumentedApi): string =>
    `${kind === 'name' || kind === 'value'} ${hasHeading}`;
  const circles = [
    ({ section }: DocumentedApi): string => section,
    ({ place }: DocumentedApi): string => place.document,
    (): string => '',
  ].map((circleOf) => {
    const keyOf = (api: DocumentedApi): string => `${sortOf(api)} ${circleOf(api)}`;
    const tallies = [...groupBy(apis, keyOf)].map(
      ([key, group]) => [key, { there: group.filter(isThere).length, others: group.length - 1 }] as const,
    );
    return { keyOf, tallies: new Map(tallies) };
  });
  // Where a generator names what is real, what it leaves unnamed is not.
  const isGenerated = apis.filter(({ isQualified }) => isQualified).length * 2 > apis.length;

  return (api) => {
    const { context } = api;
    if (isGenerated && !api.isQualified) return 0;
    const isBare = !api.isCopied && (api.kind === 'name' || api.kind === 'value');
    const reach = api.isCopied
      ? circles.slice(2)
      : circles.slice(
          0,
          isBare || context.slice(0, 3).some((word) => SUPPLIED.test(word)) ? 1 : api.hasHeading ? 3 : 2,
        );
    const tally = reach
      .map(({ keyOf, tallies }) => tallies.get(keyOf(api)))
      .find((each) => each && each.others >= (isBare ? MIN_NAMES : 1));
    return tally ? Math.min(tally.there / tally.others, 1) : 0;
  };
}
