import { manifestsIn, negotiated, TYPES } from './requests.js';
import { turtle } from './workspace.js';

// A site of everything that is awkward to host, and the requests that only it can be asked.

export const BASE = 'https://example.org/';

/** Names that need escaping in a file name, a URL, a pattern or some server's configuration. */
const NAMES = [
  ...[
    'Blend',
    'blend',
    'index',
    'aux',
    'Thé',
    '緑茶',
    '𠮷',
    'Earl%20Grey',
    'grade',
    'grade/FOP',
    'iso:3103',
    'iso:é',
  ],
  ...[
    'shop',
    'shop.html',
    'menu.json',
    'v1.2',
    'x.var',
    '.NET',
    'grade/.5',
    'leaf/',
    'a+b',
    'a&b=c',
    "o'clock",
    '(a)',
    'a,b',
    'a;b',
    'why%3F',
    'a%23b',
    '100%25',
  ],
  ...[
    '$1',
    '$uri',
    '%7Benv.HOME%7D',
    '$%7BHOME%7D',
    'a%20%5BR=301,L%5D',
    'x%22%20%7D%20y',
    'a%5Cb',
    'a*',
    '%25%7BX%7D',
  ],
  ...['x%0ARewriteRule%20%5E%20-%20%5BF%5D', '%2E%2E/%2E%2E/outside', 'tea-versions', 'part#one'],
];

const classes = (namespace, names) => names.map((name) => `<${namespace}${name}> a rdfs:Class .`).join('\n');

/** An ontology in Turtle, with a class for each of `names`, and any `more` statements. */
export function ontology(iri, versionIri, namespace, names, more = '') {
  const header = `<${iri}> a owl:Ontology ; owl:versionIRI <${versionIri}> ; vann:preferredNamespaceUri "${namespace}" .`;
  return turtle(`${header}\n${classes(namespace, names)}\n${more}`, namespace);
}

const CONFIG = `@prefix ontop: <https://w3id.org/ontop/> . @prefix rdfp: <https://w3id.org/rdfp/> .
@base <https://example.com/another-project/> .
[] a ontop:OntologySet ; rdfp:fileSelector "(.+\\\\\\\\)?[^-]+-[0-9].*\\\\.ttl" .
<example/description> a rdfp:Graph, rdfp:Resource ; ontop:filePath "example/description.ttl" ;
  rdfp:representedBy [ ontop:filePath "example/about.txt" ; rdfp:mediaType "text/plain" ] .
<example/rule> a rdfp:Resource ;
  rdfp:representedBy [ rdfp:filePath "example/lift.rqg" ; rdfp:mediaType "application/vnd.sparql-generate" ] .
<example/input> a rdfp:Resource ;
  rdfp:representedBy [ ontop:filePath "example/in.json" ; rdfp:mediaType "application/json" ] ,
    [ ontop:filePath "example/in.xml" ; rdfp:mediaType "application/atom+xml" ] .
`;

export const AWKWARD_SOURCES = {
  'vocabs/config.ttl': CONFIG,
  'vocabs/example/description.ttl': '<> <http://purl.org/dc/terms/title> "Thé" .',
  'vocabs/example/about.txt': 'Thé',
  'vocabs/example/lift.rqg': 'GENERATE {}',
  'vocabs/example/in.json': '{}',
  'vocabs/example/in.xml': '<feed/>',
  'vocabs/old/tea-1.0.ttl': ontology(`${BASE}tea/`, `${BASE}tea/1.0`, `${BASE}tea/`, [
    'Dust',
    'iso:0',
    'index',
  ]),
  'vocabs/tea-2 β+1.ttl': ontology(`${BASE}tea/`, `${BASE}releases/tea/2/`, `${BASE}tea/`, NAMES),
  'vocabs/thé $noir-1.ttl': ontology(`${BASE}noir`, `${BASE}noir-1`, BASE, [
    'Assam',
    'index',
    'a:b',
    'x/Ü',
    'pot',
  ]),
  'vocabs/pot-1.ttl': ontology(`${BASE}ns/pot`, `${BASE}ns/pot/1/pot.ttl`, `${BASE}ns/pot#`, [
    'Lid',
    'Théière',
  ]),
  'vocabs/all-1.ttl': ontology(BASE, `${BASE}all-1`, BASE, ['Cup']),
};

export function awkwardRequests(out) {
  const aliasOf = (schema, name) => {
    const { namespace, terms } = manifestsIn(out)
      .flat()
      .findLast((manifest) => manifest.schema === schema);
    return terms.find(({ iri }) => iri === namespace + name).alias;
  };
  const input = (accept, extension, type) => ({
    path: 'example/input',
    accept,
    see: `example/input.${extension}`,
    type,
  });
  return [
    ...negotiated('', 'index'),
    ...['Cup', 'Assam', 'noir', 'noir-1', 'all-1', 'pot', 'ns/pot', 'tea/1.0'].flatMap((path) =>
      negotiated(path, path),
    ),
    ...negotiated('x/%C3%9C', 'x/Ü'),
    ...negotiated('releases/tea/2/', 'releases/tea/2/index'),
    ...negotiated('releases/tea/2', 'releases/tea/2/index'),
    ...['a:b', 'index'].flatMap((name) => negotiated(name, `thé $noir/${aliasOf('thé $noir', name)}`)),
    ...negotiated('tea/part', 'tea/part'),
    { path: 'ns/pot/1/pot.ttl', file: 'ns/pot/1/pot.ttl' },
    { path: 'termpress-catalogue.html', file: 'termpress-catalogue.html' },
    // One URL is both the term shop.html and the page of the term shop.
    { path: 'tea/shop.html', accept: TYPES.html, file: 'tea/shop.html' },
    { path: 'tea/shop.html', accept: '*/*', file: 'tea/shop.html' },
    { path: 'tea/shop.html', accept: TYPES.ttl, see: `tea/${aliasOf('tea', 'shop.html')}.ttl` },
    ...['x', '.htaccess', 'releases/', 'tea/grade/', 'tea/Blend/', 'tea/a%3Fb'].map((path) => ({
      path,
      accept: TYPES.html,
    })),

    ...negotiated('example/description', 'example/description').slice(1),
    { path: 'example/description', accept: 'text/plain', see: 'example/description.txt', type: 'text/plain' },
    {
      path: 'example/rule',
      accept: TYPES.html,
      see: 'example/rule.rqg',
      type: 'application/vnd.sparql-generate',
    },
    input('application/json;q=0.5, application/atom+xml', 'xml', 'application/atom+xml'),
    input('application/json, application/atom+xml', 'json', 'application/json'),
    input('application/json;q=0, */*', 'xml', 'application/atom+xml'),
  ];
}
