import { HIERARCHIES, type Hierarchy } from '../model/hierarchy.js';
import { isIri } from '../rdf/nodes.js';
import type { Inspection } from './inspection.js';
import { componentsOf, linksDown, type Links } from './reachability.js';
import type { Fault, Rule } from './rule.js';
import { listed } from './wording.js';

const REMEDIES = new Map<Hierarchy, string>([
  [HIERARCHIES.class, 'Remove one rdfs:subClassOf; if they are one class, say so with owl:equivalentClass.'],
  [
    HIERARCHIES.property,
    'Remove one rdfs:subPropertyOf; if they are one property, say so with owl:equivalentProperty.',
  ],
  [HIERARCHIES.concept, 'Remove one skos:broader or skos:narrower.'],
]);

/** A leaf is on no cycle, and most of a hierarchy is leaves. */
function withoutLeaves(links: Links): Links {
  return new Map(
    Array.from(links, ([parent, children]) => [parent, children.filter((child) => links.has(child))]),
  );
}

function* cycles(inspection: Inspection): Generator<Fault> {
  const { show } = inspection;
  for (const [hierarchy, remedy] of REMEDIES) {
    const links = linksDown(inspection, hierarchy);
    for (const [node, { members }] of componentsOf(withoutLeaves(links))) {
      if (node !== members[0]) continue;
      if (members.length > 1) {
        const named = members.filter(isIri).sort();
        if (named.length < 2) continue;
        yield { subject: named[0], message: `${listed(named, show, 8)} are each other's ancestors`, remedy };
      } else if (hierarchy === HIERARCHIES.concept && isIri(node) && links.get(node)?.includes(node)) {
        // Only for concepts: every class is its own subclass, and reasoners write that out.
        yield { subject: node, message: `${show(node)} is broader than itself`, remedy };
      }
    }
  }
}

export const HIERARCHY_RULES: readonly Rule[] = [
  {
    id: 'hierarchy-cycle',
    severity: 'error',
    title: 'A hierarchy runs in a circle',
    remedy: 'Remove one rdfs:subClassOf, rdfs:subPropertyOf or skos:broader of the cycle.',
    find: cycles,
  },
];
