import { describePlace } from '../support/problems.js';
import { counted } from '../support/terminal.js';
import { summarise, type RuleGroup } from './findings.js';
import type { Mark, Scorecard } from './profile.js';
import { findingsOf, type PlacedFinding, type Review } from './review.js';

/** How many findings of one rule are shown. Errors must be fixed one by one, so more of them are. */
const MOST_SHOWN = { error: 20, warning: 6, info: 3 };

export function reviewAsText(review: Review): string {
  const { schema, version, file, namespace, terms = 0, groups, scorecards } = review;
  const scope = namespace === undefined ? '' : `, ${counted(terms, 'term')} in ${namespace}`;
  return [
    `${schema} ${version} (${file}${scope}): ${summarise(findingsOf(review))}`,
    ...groups.map(groupAsText),
    ...scorecards.map(scorecardAsText),
  ].join('\n\n');
}

function groupAsText({ rule, title, severity, remedy, findings }: RuleGroup<PlacedFinding>): string {
  const most = MOST_SHOWN[severity];
  const shown = findings.length > most + 1 ? findings.slice(0, most) : findings;
  const hidden = findings.length - shown.length;
  const lines = shown.flatMap((finding) => [
    `${describePlace(finding)}: ${finding.message.replace(/\s+/g, ' ')}`,
    ...(finding.remedy === remedy ? [] : [`  ${finding.remedy}`]),
  ]);
  if (hidden > 0) lines.push(`and ${counted(hidden, 'more', 'more')}, which --json and --report list`);
  if (hidden > 0 || shown.some((finding) => finding.remedy === remedy)) lines.push(remedy);
  const count = findings.length > 1 ? ` (${counted(findings.length, 'finding')})` : '';
  return [`  ${severity} ${rule}: ${title}${count}`, ...lines].join('\n    ');
}

function scorecardAsText({ title, stars, checks }: Scorecard): string {
  const statuses: Mark['status'][] = ['passed', 'failed', 'not checked'];
  const tally = statuses
    .map((status) => [checks.filter((check) => check.status === status).length, status] as const)
    .filter(([count]) => count > 0)
    .map(([count, status]) => `${count} ${status}`);
  const earned = stars === undefined ? '' : `${stars} of ${checks.length} stars; `;
  const width = Math.max(...checks.map(({ id }) => id.length));
  const rows = checks.map(
    ({ status, id, title, reason }) =>
      `${status.padEnd('not checked'.length)}  ${id.padEnd(width)}  ${title}${reason ? ` (${reason})` : ''}`,
  );
  return [`  ${title}: ${earned}${tally.join(', ')}`, ...rows].join('\n    ');
}
