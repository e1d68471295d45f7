import { counted } from '../support/terminal.js';
import { IMPACTS, type Impact } from './classify.js';
import type { Report, ReportedChange } from './report.js';

/** What sets plain text and Markdown apart. */
interface Style {
  readonly title: (text: string) => string;
  readonly heading: (text: string) => string;
  /** For anything that came from a vocabulary. */
  readonly verbatim: (text: string) => string;
  readonly item: (text: string) => string;
  readonly removed: (text: string) => string;
  readonly added: (text: string) => string;
}

const oneLine = (text: string): string => text.replace(/[\r\n\u2028\u2029]+/g, ' ');

export const TEXT: Style = {
  title: (text) => text,
  heading: (text) => text,
  verbatim: oneLine,
  item: (text) => `  ${text}`,
  removed: (text) => `    - ${text}`,
  added: (text) => `    + ${text}`,
};

export const MARKDOWN: Style = {
  title: (text) => `## ${text}`,
  heading: (text) => `### ${text}\n`,
  verbatim: codeSpan,
  item: (text) => `- ${text}`,
  removed: (text) => `  - was ${text}`,
  added: (text) => `  - now ${text}`,
};

/** Nothing in a code span is markup, provided that its fence is longer than any run of backticks in it. */
function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, gap] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + gap + oneLine(text) + gap + fence;
}

const HEADINGS: Record<Impact, string> = {
  breaking: 'Breaking',
  additive: 'Additive',
  editorial: 'Editorial',
};

export function printed(report: Report, style: Style): string {
  const { old: older, new: newer, counts, terms, changes } = report;
  const { verbatim } = style;
  const [from, to] = [older, newer].map(({ schema, version }) => verbatim(`${schema} ${version}`));
  const title = style.title(`Changes from ${from ?? ''} to ${to ?? ''}`);
  if (changes.length === 0) return `${title}\n\nNo changes.`;

  const summary = [
    `${IMPACTS.map((impact) => counted(counts[impact], impact, impact)).join(', ')}.`,
    `${counted(terms.added.length, 'term')} added, ${counted(terms.removed.length, 'removed', 'removed')},`,
    `${counted(terms.changed.length, 'changed', 'changed')}.`,
    ...(older.namespace === newer.namespace
      ? []
      : [`The namespace moved from ${verbatim(older.namespace)} to ${verbatim(newer.namespace)}.`]),
  ];
  const hints = renameHints(report, style);
  const sections = IMPACTS.filter((impact) => counts[impact] > 0).map((impact) =>
    [
      style.heading(HEADINGS[impact]),
      ...changes
        .filter((change) => change.impact === impact)
        .flatMap((change) => linesOf(change, hints, style)),
    ].join('\n'),
  );
  return [title, summary.join(' '), ...sections].join('\n\n');
}

/** By the removed term's IRI. */
function renameHints(
  { renames, changes, old: older, new: newer }: Report,
  { verbatim }: Style,
): Map<string, string> {
  const names = new Map(changes.map(({ subject, name }) => [subject, name]));
  // A prefix that moved with the namespace would make both names look the same.
  const nameOf = (iri: string): string =>
    (older.namespace === newer.namespace && names.get(iri)) || `<${iri}>`;
  return new Map(
    renames.map(({ from, to, evidence }) => [
      from,
      `; perhaps renamed to ${verbatim(nameOf(to))} (${evidence})`,
    ]),
  );
}

function linesOf(change: ReportedChange, hints: ReadonlyMap<string, string>, style: Style): string[] {
  const { subject = '', name, aspect, kind = aspect, action } = change;
  const [removed, added] = [change.removed.map(({ text }) => text), change.added.map(({ text }) => text)];
  const isPartOfSubject = aspect === 'header' || aspect === 'kind';
  const what = `${kind} ${isPartOfSubject ? 'changed' : action}${(aspect === 'term' && hints.get(subject)) || ''}`;
  return [
    style.item(name ? `${style.verbatim(name)}: ${what}` : what),
    ...removed.map((text) => style.removed(style.verbatim(shortened(text, added)))),
    ...added.map((text) => style.added(style.verbatim(shortened(text, removed)))),
  ];
}

const LONGEST = 200;
const CONTEXT = 40;
/** Beyond this many, looking for the statement that one replaced would take quadratic time. */
const MOST_COUNTERPARTS = 50;

/** Cuts a long statement down to its start, and the part where it first differs from its counterpart. */
function shortened(text: string, counterparts: readonly string[]): string {
  if (text.length <= LONGEST) return text;
  const shared = Math.max(
    0,
    ...counterparts.slice(0, MOST_COUNTERPARTS).map((other) => sharedStart(text, other)),
  );
  const rest =
    shared > LONGEST - CONTEXT ? `${text.slice(0, CONTEXT)}…${text.slice(shared - CONTEXT)}` : text;
  const cut = rest.length > LONGEST ? `${rest.slice(0, LONGEST)}…` : rest;
  return cut.replace(/\p{Surrogate}/gu, '');
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
