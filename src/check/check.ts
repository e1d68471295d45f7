import { groupUnder, type RuleGroup } from './findings.js';
import { HEADER_RULES } from './header.js';
import { HIERARCHY_RULES } from './hierarchy.js';
import { inspect, type Submission } from './inspection.js';
import { LANGUAGE_RULES } from './languages.js';
import { REFERENCE_RULES } from './references.js';
import { apply, type Finding, type Rule, type Switches } from './rule.js';
import { SKOS_RULES } from './skos.js';
import { SPELLING_RULES } from './spelling.js';
import { TERM_RULES } from './terms.js';
import { VERSION_RULES } from './versions.js';

export { countBySeverity, summarise, type RuleGroup } from './findings.js';
export { earlierVersionOf, type EarlierVersion } from './inspection.js';
export type { Finding, Severity } from './rule.js';

export interface CheckInput extends Submission {
  readonly settings: Submission['settings'] & { readonly rules?: Switches | undefined };
}

/** The rules that always run. Every build runs them, so profiles and SHACL are not imported from here. */
export const RULES: readonly Rule[] = [
  ...REFERENCE_RULES,
  ...SPELLING_RULES,
  ...HIERARCHY_RULES,
  ...SKOS_RULES,
  ...HEADER_RULES,
  ...VERSION_RULES,
  ...TERM_RULES,
  ...LANGUAGE_RULES,
];

/** What is wrong with one version. It depends on its arguments alone. */
export function checkVocabulary(input: CheckInput): Finding[] {
  return apply(RULES, inspect(input), input.settings.rules);
}

/** The findings of `checkVocabulary` by rule, the gravest first. */
export function groupByRule<F extends Finding>(findings: readonly F[]): RuleGroup<F>[] {
  return groupUnder(RULES, findings);
}
