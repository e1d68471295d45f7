import type { Comparison, Statement, StatementChanges } from '../model/compare.js';
import type { Term, Vocabulary } from '../model/vocabulary.js';
import { OWL, RDFS } from '../rdf/namespaces.js';
import { isBlank, type Node } from '../rdf/nodes.js';
import { groupBy } from '../support/collections.js';
import { gravest, IMPACTS, type Impact, type Verdict } from './impact.js';
import { logicIn } from './logic.js';
import { suggestRenames, type Rename } from './renames.js';
import { judges, type Versions } from './statements.js';

export { IMPACTS, type Aspect, type Impact } from './impact.js';
export type { Rename } from './renames.js';

/** What happened to one aspect of one subject, with the Comparison's own statements that show it. */
export interface Change extends Verdict, StatementChanges {
  /** None for a free axiom, or a header that has no IRI. */
  readonly subject: Node | undefined;
  readonly action: 'added' | 'removed' | 'changed';
}

export interface Classification {
  readonly changes: readonly Change[];
  /** The gravest impact on each term that was added, removed or changed. */
  readonly impacts: ReadonlyMap<Node, Impact>;
  readonly renames: readonly Rename[];
}

/** Stands where a statement's predicate would, for an axiom that hangs from nothing. */
export const FREE_AXIOM = 'urn:termpress:axiom';

/** Classes each change as breaking, additive or editorial. `comparison` is `compare(older, newer)`. */
export function classifyChanges(
  comparison: Comparison,
  older: Vocabulary,
  newer: Vocabulary,
): Classification {
  const versions = { older, newer };
  const judgeOf = judges(versions);
  const whole =
    (action: Change['action'], impact: Impact) =>
    (term: Term): Change => ({ subject: term.iri, aspect: 'term', action, impact, added: [], removed: [] });
  const editorial = (aspect: Verdict['aspect']) => (): Verdict => ({ aspect, impact: 'editorial' });

  const ofTerms = [
    ...comparison.removed.map(whole('removed', 'breaking')),
    ...comparison.added.map(whole('added', 'additive')),
    ...comparison.changed.flatMap((change) => byAspect(change.term.iri, change, judgeOf(change))),
  ];
  const bySubject = groupBy(ofTerms, ({ subject = '' }) => subject);
  return {
    changes: [
      ...ofTerms,
      ...axiomChanges(comparison, versions),
      ...byAspect(
        isBlank(newer.header ?? '') ? undefined : newer.header,
        comparison.header,
        editorial('header'),
      ),
      ...comparison.others.flatMap((other) => byAspect(other.subject, other, editorial('description'))),
    ],
    impacts: new Map(
      Array.from(bySubject, ([iri, changes]) => [iri, gravest(changes.map(({ impact }) => impact))]),
    ),
    renames: suggestRenames(comparison, versions),
  };
}

/** One change for each aspect that the statements touch, as grave as the gravest of them. */
function byAspect(
  subject: Node | undefined,
  changes: StatementChanges,
  judge: (statement: Statement, isAdded: boolean) => Verdict,
): Change[] {
  const judged = [
    ...changes.removed.map((statement) => ({ statement, isAdded: false, ...judge(statement, false) })),
    ...changes.added.map((statement) => ({ statement, isAdded: true, ...judge(statement, true) })),
  ];
  return Array.from(
    groupBy(judged, ({ aspect }) => aspect),
    ([aspect, edits]) => {
      const added = edits.filter(({ isAdded }) => isAdded).map(({ statement }) => statement);
      const removed = edits.filter(({ isAdded }) => !isAdded).map(({ statement }) => statement);
      const action = removed.length === 0 ? 'added' : added.length === 0 ? 'removed' : 'changed';
      return { subject, aspect, action, impact: gravest(edits.map(({ impact }) => impact)), added, removed };
    },
  );
}

const GROUPS = [`${OWL}members`, `${OWL}distinctMembers`];
const LOGICAL = [
  ...GROUPS,
  `${RDFS}subClassOf`,
  `${OWL}equivalentClass`,
  `${OWL}disjointWith`,
  `${OWL}sourceIndividual`,
];

/** A group of disjoint classes that only takes in new terms asks nothing more of the old ones. */
function axiomChanges({ axioms }: Comparison, { older, newer }: Versions): Change[] {
  const isNew = (node: Node): boolean => newer.terms.has(node) && !older.terms.has(node);
  const [was, is, isAmongOld] = [logicIn(older.graph), logicIn(newer.graph), logicIn(newer.graph, isNew)];
  const before = new Set(axioms.removed.map((axiom) => was(axiom)));
  const after = new Set(axioms.added.map((axiom) => isAmongOld(axiom)));

  const impactOf = (axiom: Node, isAdded: boolean): Impact => {
    const { graph } = isAdded ? newer : older;
    if (!graph.object(axiom, LOGICAL)) return 'editorial';
    if (!isAdded) return after.has(was(axiom)) ? 'editorial' : 'breaking';
    if (before.has(is(axiom))) return 'editorial';
    const members = graph.list(graph.object(axiom, GROUPS) ?? '');
    const bindsOldTerms = !members || members.filter((member) => !isNew(member)).length > 1;
    return bindsOldTerms && !before.has(isAmongOld(axiom)) ? 'breaking' : 'additive';
  };
  const statements = (nodes: readonly Node[], isAdded: boolean, impact: Impact): Statement[] =>
    nodes
      .filter((axiom) => impactOf(axiom, isAdded) === impact)
      .map((object) => ({ predicate: FREE_AXIOM, object }));
  return IMPACTS.flatMap((impact) =>
    byAspect(
      undefined,
      { added: statements(axioms.added, true, impact), removed: statements(axioms.removed, false, impact) },
      () => ({ aspect: 'axiom', impact }),
    ),
  );
}
