import type { Node } from '../rdf/nodes.js';
import type { Inspection } from './inspection.js';

/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** One thing that a rule found wrong. */
export interface Fault {
  readonly subject?: Node | undefined;
  /** Stands alone: it names its subject. */
  readonly message: string;
  /** Where there is a closer one than the rule's own. */
  readonly remedy?: string | undefined;
}

export interface Rule {
  /** Users write it in their settings and scripts, so it never changes. */
  readonly id: string;
  readonly severity: Severity;
  /** What is wrong when the rule fires. */
  readonly title: string;
  readonly remedy: string;
  readonly find: (inspection: Inspection) => Iterable<Fault>;
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  /** An IRI. */
  readonly subject?: string | undefined;
  readonly message: string;
  readonly remedy: string;
}

/** Rule ids to the severity that each should have, or `off`. */
export type Switches = Readonly<Record<string, Severity | 'off'>>;

/** What `rules` find, each at the severity that the settings leave it with. */
export function apply(rules: readonly Rule[], inspection: Inspection, switches: Switches = {}): Finding[] {
  return rules.flatMap((rule) => {
    const severity = switches[rule.id] ?? rule.severity;
    if (severity === 'off') return [];
    return Array.from(rule.find(inspection), ({ subject, message, remedy = rule.remedy }) => ({
      rule: rule.id,
      severity,
      subject,
      message,
      remedy,
    }));
  });
}

/** A user's shape is the rule with this prefix and the shape's name. */
export const SHAPE_RULE = 'shape:';
