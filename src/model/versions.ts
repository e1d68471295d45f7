import { compareText } from '../support/collections.js';

const PRE_RELEASE = /^(alpha|beta|rc|pre|dev|draft|snapshot|preview|a|b|m)$/;

/** Orders version labels as people do: `0.9` < `0.10` < `1.0-rc1` < `1.0` < `1.0.1`. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  for (let n = 0; n < Math.max(left.length, right.length); n++) {
    const order = compareParts(left[n], right[n]);
    if (order !== 0) return order;
  }
  return compareText(a, b);
}

type Part = bigint | string | undefined;

function partsOf(label: string): Part[] {
  const plain = label
    .toLowerCase()
    .replace(/^v(?=\d)/, '')
    .replace(/^(\d{4})-(\d\d)-(\d\d)/, '$1$2$3');
  return (plain.match(/\d+|\p{L}+/gu) ?? []).map((part, n, parts) => {
    if (/\d/.test(part)) return BigInt(part);
    // A lone last letter, as in `20050401a`, marks a correction and not an alpha.
    return part.length === 1 && n === parts.length - 1 ? `+${part}` : part;
  });
}

function compareParts(a: Part, b: Part): number {
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  return a === undefined || b === undefined || a === b ? 0 : a < b ? -1 : 1;
}

/** A pre-release comes before the end of a label; any other word, and then a number, after it. */
function rank(part: Part): number {
  if (typeof part === 'string') return PRE_RELEASE.test(part) ? 0 : 2;
  return part === undefined ? 1 : 3;
}
