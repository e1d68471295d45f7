import type { Statement, TermChange } from '../model/compare.js';
import { ancestorsOf, HIERARCHIES, parentsOf, type Hierarchy } from '../model/hierarchy.js';
import { CHARACTERISTICS, isRoleType, type Kind } from '../model/kinds.js';
import { isDeprecated } from '../model/labels.js';
import { SAYS } from '../model/synonyms.js';
import type { Term, Vocabulary } from '../model/vocabulary.js';
import { OWL, RDFS, SH, SKOS, TYPE } from '../rdf/namespaces.js';
import { isBlank, isIri, type Node } from '../rdf/nodes.js';
import { memoize } from '../support/collections.js';
import type { Aspect, Impact, Verdict } from './impact.js';
import { isRemark, logicIn } from './logic.js';

const owl = (names: string): Node[] => names.split(' ').map((name) => OWL + name);

const SYMMETRIC = new Set(owl('disjointWith propertyDisjointWith inverseOf differentFrom'));
const EQUIVALENCES = new Set(owl('equivalentClass equivalentProperty sameAs'));
const RESTRICTING = new Set([
  ...SYMMETRIC,
  ...owl('unionOf intersectionOf complementOf oneOf disjointUnionOf hasKey propertyChainAxiom'),
  ...owl('onDatatype withRestrictions datatypeComplementOf onProperty onClass onDataRange hasSelf hasValue'),
  ...owl('someValuesFrom allValuesFrom cardinality minCardinality maxCardinality'),
  ...owl('qualifiedCardinality minQualifiedCardinality maxQualifiedCardinality'),
]);
const PROPERTY_TYPES = new Set(owl('ObjectProperty DatatypeProperty AnnotationProperty'));
const DEPRECATING = new Set<Node>([`${OWL}deprecated`, ...SAYS.status, ...SAYS.replacedBy]);
const DEPRECATED_TYPES = new Set(owl('DeprecatedClass DeprecatedProperty'));

const ASPECT_OF = new Map<Node, Aspect>([
  ...SAYS.domain.map((predicate) => [predicate, 'domain'] as const),
  ...SAYS.range.map((predicate) => [predicate, 'range'] as const),
]);
const HIERARCHY_OF = new Map<Node, Hierarchy>(
  Object.values(HIERARCHIES).flatMap((hierarchy) =>
    [...hierarchy.up, ...hierarchy.down].map((predicate) => [predicate, hierarchy] as const),
  ),
);

export interface Versions {
  readonly older: Vocabulary;
  readonly newer: Vocabulary;
}

/** One statement that a term gained or lost. */
interface Edit extends Statement, Versions {
  readonly change: TermChange;
  readonly isAdded: boolean;
  /** Whether the other version makes the same demand in other words. */
  readonly isReworded: () => boolean;
}

type Judge = (statement: Statement, isAdded: boolean) => Verdict;

/** Makes, for each changed term, the judge of the statements that it gained and lost. */
export function judges(versions: Versions): (change: TermChange) => Judge {
  const [was, is] = [logicIn(versions.older.graph), logicIn(versions.newer.graph)];
  return (change) => {
    const demands = memoize((isAdded: boolean) => {
      const [statements, logic] = isAdded ? [change.added, is] : [change.removed, was];
      return new Set(statements.map(({ predicate, object }) => `${predicate} ${logic(object, predicate)}`));
    });
    return ({ predicate, object }, isAdded) => {
      const isReworded = (): boolean =>
        demands(!isAdded).has(`${predicate} ${(isAdded ? is : was)(object, predicate)}`);
      return verdictOn({ ...versions, change, predicate, object, isAdded, isReworded });
    };
  };
}

function verdictOn(edit: Edit): Verdict {
  const { predicate, object, isAdded, older, newer } = edit;
  const side = ASPECT_OF.get(predicate);
  const hierarchy = HIERARCHY_OF.get(predicate);
  if (isDeprecation(edit)) return { aspect: 'deprecation', impact: 'additive' };
  if (predicate === TYPE) return onType(edit);
  if (side) return { aspect: side, impact: predicate.startsWith(RDFS) ? onDemand(edit) : onHint(edit) };
  if (isRestriction(edit)) return { aspect: 'restriction', impact: onDemand(edit) };
  if (hierarchy) return onHierarchy(edit, hierarchy);
  if (EQUIVALENCES.has(predicate)) {
    return { aspect: 'link', impact: onEquivalence(edit) };
  }
  const isLink =
    isIri(object) &&
    !isRemark(predicate) &&
    (predicate.startsWith(SKOS) || (isAdded ? newer : older).terms.has(object));
  return isLink
    ? { aspect: 'link', impact: isAdded ? 'additive' : 'editorial' }
    : { aspect: 'annotation', impact: 'editorial' };
}

function isDeprecation({ predicate, object, change: { term }, older, newer }: Edit): boolean {
  const marks = DEPRECATING.has(predicate) || (predicate === TYPE && DEPRECATED_TYPES.has(object));
  return marks && isDeprecated(older.graph, term.iri) !== isDeprecated(newer.graph, term.iri);
}

function isRestriction({ predicate, object }: Edit): boolean {
  if (predicate.startsWith(SH)) return !isRemark(predicate);
  return (
    RESTRICTING.has(predicate) ||
    (isBlank(object) && (HIERARCHY_OF.has(predicate) || EQUIVALENCES.has(predicate)))
  );
}

/** Whether the other version has the same symmetric statement, made from its other end. */
function isStatedBackwards({ predicate, object, change, isAdded, older, newer }: Edit): boolean {
  return (isAdded ? older : newer).graph.objects(object, predicate).includes(change.term.iri);
}

/** A demand that comes or goes changes what existing data means, unless it only concerns a new term. */
function onDemand(edit: Edit): Impact {
  const { predicate, object, isAdded, older, newer } = edit;
  if (edit.isReworded()) return 'editorial';
  if (!SYMMETRIC.has(predicate)) return 'breaking';
  if (isStatedBackwards(edit)) return 'editorial';
  return isAdded && newer.terms.has(object) && !older.terms.has(object) ? 'additive' : 'breaking';
}

/** Equivalent terms are each other's parents. A mapping to another vocabulary is only advice. */
function onEquivalence(edit: Edit): Impact {
  if (isStatedBackwards(edit)) return 'editorial';
  if (edit.isAdded) return 'additive';
  return edit.newer.terms.has(edit.object) ? 'breaking' : 'editorial';
}

/** `domainIncludes` and `rangeIncludes` list what is allowed, so only a loss can hurt. */
function onHint({ predicate, object, change, isAdded, newer: { graph } }: Edit): Impact {
  if (isAdded) return 'additive';
  const allowed = graph.objects(change.term.iri, predicate);
  const isCovered = ancestorsOf(graph, HIERARCHIES.class, object).some((ancestor) =>
    allowed.includes(ancestor),
  );
  return isCovered ? 'editorial' : 'breaking';
}

function onType(edit: Edit): Verdict {
  const { object, change, isAdded, newer } = edit;
  const { term, before } = change;
  if (CHARACTERISTICS.includes(object) || isBlank(object))
    return { aspect: 'restriction', impact: onDemand(edit) };
  if (!isAdded && before.kinds.some((kind) => !hasKind(term, kind)))
    return { aspect: 'kind', impact: 'breaking' };
  if (isRoleType(object)) {
    if (PROPERTY_TYPES.has(object)) return { aspect: 'kind', impact: isAdded ? 'additive' : 'breaking' };
    const isNewRole = isAdded && term.kinds.some((kind) => !before.kinds.includes(kind));
    return { aspect: 'kind', impact: isNewRole ? 'additive' : 'editorial' };
  }
  // An individual's classes are its parents.
  const isStillOne = (): boolean =>
    newer.graph.objects(term.iri, TYPE).some((type) => isUnder(newer, HIERARCHIES.class, type, object));
  return { aspect: 'parent', impact: isAdded ? 'additive' : isStillOne() ? 'editorial' : 'breaking' };
}

/** A concept is an individual too. */
function hasKind({ kinds }: Term, kind: Kind): boolean {
  return kinds.includes(kind) || (kind === 'individual' && kinds.includes('concept'));
}

/** A parent that becomes a grandparent is not lost. */
function onHierarchy(
  { predicate, object, change, isAdded, older, newer }: Edit,
  hierarchy: Hierarchy,
): Verdict {
  const isUp = hierarchy.up.includes(predicate);
  const aspect = isUp ? 'parent' : 'child';
  const [child, parent] = isUp ? [change.term.iri, object] : [object, change.term.iri];
  if (isAdded) {
    return {
      aspect,
      impact: parentsOf(older.graph, hierarchy, child).includes(parent) ? 'editorial' : 'additive',
    };
  }
  // The removal of the child is a change of its own.
  const isGone = older.terms.has(child) && !newer.terms.has(child);
  return { aspect, impact: isGone || isUnder(newer, hierarchy, child, parent) ? 'editorial' : 'breaking' };
}

const UNIVERSAL = new Set([`${OWL}Thing`, `${RDFS}Resource`, ...owl('topObjectProperty topDataProperty')]);

function isUnder({ graph }: Vocabulary, hierarchy: Hierarchy, child: Node, parent: Node): boolean {
  return child === parent || UNIVERSAL.has(parent) || ancestorsOf(graph, hierarchy, child).includes(parent);
}
