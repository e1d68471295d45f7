import { SAYS } from '../model/synonyms.js';
import { metadata, metadataSubjects } from '../model/vocabulary.js';
import { FOAF, SCHEMA, SCHEMA_HTTP, TYPE } from '../rdf/namespaces.js';
import { isBlank, isIri, textOf, type Node } from '../rdf/nodes.js';
import { contents, tally } from './contents.js';
import { el, unlessEmpty, type Element } from './element.js';
import { agentName, authorsOf, dateOf, headerTexts, licences, titleOf } from './metadata.js';
import { oneLine, show } from './names.js';
import { overview } from './overview.js';
import { outwardHref } from './refs.js';
import { namespaces, remainder } from './reuse.js';
import type { Scope } from './scope.js';
import { definitions, noteSections, takeSoleLabel, type Unshown } from './term.js';
import { headingOf, row, rows, value } from './values.js';

const AGENTS: readonly Node[] = [...SAYS.creator, ...SAYS.contributor, ...SAYS.publisher];
const FIRST_ROWS: readonly Node[] = [
  ...AGENTS,
  ...SAYS.issued,
  ...SAYS.created,
  ...SAYS.modified,
  ...SAYS.date,
  ...SAYS.versionInfo,
  ...SAYS.versionIri,
  ...SAYS.priorVersion,
  ...SAYS.imports,
  ...SAYS.rights,
];
const HOMEPAGE = [`${FOAF}homepage`, `${SCHEMA}url`, `${SCHEMA_HTTP}url`];

/** The vocabulary's page. `document` tells of its versions and formats; `source` is the file, if it is small. */
export async function describeVocabulary(
  scope: Scope,
  document: Element,
  source: Element | undefined,
): Promise<Element> {
  const { vocabulary, graph } = scope;
  const { namespace, prefix, version } = vocabulary;
  const title = show(titleOf(vocabulary), scope);
  const descriptions = headerTexts(vocabulary, 'description');

  const parts = metadataSubjects(vocabulary).map((subject) => {
    const unshown: Unshown = new Map(graph.about(subject));
    takeSoleLabel(scope, subject, title?.text ?? '', unshown);
    for (const predicate of SAYS.termGroup) unshown.delete(predicate);
    const own = descriptions.filter((text) => graph.objects(subject, SAYS.description).includes(text));
    const lead = definitions(scope, subject, own, SAYS.description, unshown);
    const notes = noteSections(scope, subject, unshown);
    const rowsOf = (predicates: readonly Node[]): Element[] =>
      predicates
        .filter((predicate) => unshown.get(predicate)?.length)
        .map((predicate) => {
          const objects = unshown.get(predicate) ?? [];
          return AGENTS.includes(predicate) && objects.some(isBlank)
            ? el(
                'row',
                headingOf(scope, predicate),
                objects.map((node) => agent(scope, node)),
              )
            : row(scope, subject, predicate, objects);
        });
    const more = rowsOf([...unshown.keys()].filter((predicate) => !FIRST_ROWS.includes(predicate)));
    return { lead, notes, first: rowsOf(FIRST_ROWS), more };
  });

  return el(
    'vocabulary',
    {
      namespace,
      prefix,
      version,
      iri: vocabulary.header && isIri(vocabulary.header) ? vocabulary.header : undefined,
    },
    [
      title && el('label', title.attributes, [title.text]),
      tally(scope),
      parts.find(({ lead }) => lead)?.lead,
      el('facts', {}, withoutRepeats(parts.flatMap(({ first }) => first))),
      document,
      await overview(scope),
      ...contents(scope),
      ...parts.flatMap(({ notes }) => notes),
      unlessEmpty('licences', {}, licences(scope)),
      citation(scope, title?.text ?? ''),
      ...namespaces(scope),
      ...remainder(scope),
      unlessEmpty(
        'metadata',
        {},
        parts.flatMap(({ more }) => more),
      ),
      source && el('source', {}, [source]),
    ],
  );
}

/** Headers often say one thing with two synonyms, which would read as the same row twice. */
function withoutRepeats(all: readonly Element[]): Element[] {
  const wording = ([, { key, name }, ...values]: Element): string =>
    JSON.stringify([key === 'p.version' ? 'p.versionInfo' : (key ?? name), values]);
  return all.filter((shown, n) => all.findIndex((other) => wording(other) === wording(shown)) === n);
}

/** A blank node with a name reads as that name, with whatever else it says beneath. */
function agent(scope: Scope, node: Node): Element {
  const { graph } = scope;
  const name = agentName(scope, node);
  if (!isBlank(node) || !name) return value(scope, node);
  const homepage = graph.object(node, HOMEPAGE);
  const shown = el('ref', { href: homepage && outwardHref(textOf(homepage)) }, [name]);
  const said = [...graph.about(node)].filter(
    ([, objects]) =>
      objects.length > 1 || (objects[0] !== homepage && oneLine(textOf(objects[0] ?? '')) !== name),
  );
  const more = said.map(([predicate]) => predicate).filter((predicate) => predicate !== TYPE);
  return more.length > 0 ? el('annotated', {}, [shown, ...rows(scope, node, more)]) : shown;
}

/** The publisher's own wording if there is one, else the parts from which the stylesheet makes one. */
function citation(scope: Scope, title: string): Element {
  const { vocabulary } = scope;
  const [stated] = headerTexts(vocabulary, 'citation');
  if (stated) return el('citation', {}, [oneLine(textOf(stated))]);
  const [versionIri] = metadata(vocabulary, 'versionIri').filter(isIri);
  const [identifier] = metadata(vocabulary, 'identifier')
    .map(textOf)
    .filter((text) => /^https?:/.test(text));
  return el('citation', {
    authors: authorsOf(scope).names.join(', ') || undefined,
    year: dateOf(vocabulary)?.slice(0, 4),
    title,
    version: vocabulary.version,
    iri: versionIri ?? (identifier === vocabulary.publishedIri ? identifier : vocabulary.namespace),
  });
}
