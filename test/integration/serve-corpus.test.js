import { join } from 'node:path';
import test from 'ava';
import { parse } from 'oxigraph';
import { faultsOf, headersIn, requestsFor } from '../support/requests.js';
import { serve, withQuery } from '../support/serving.js';
import { execute, ROOT, SHARED, workspace } from '../support/workspace.js';

const VOCABS = join(SHARED, 'corpus/vocabs');
const VERSIONS = {
  isc: ['2020', 'isc/isc-2020.ttl'],
  unesco: ['1', 'unesco/unesco-1.ttl'],
  geochronology: ['1', 'geochronology/1/Geochronology.nt', 'geochronology/1/Geochronology-scheme-only.nt'],
};

const space = workspace();
const [manifests, oracles] = [{}, {}];
let server;

async function python(...args) {
  const { status, stdout, stderr } = await execute('/usr/bin/python3', args, { env: { PYTHONUTF8: '1' } });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

test.before(async () => {
  for (const [schema, [version, ...files]] of Object.entries(VERSIONS)) {
    await space.build('--vocabs', VOCABS, '--schema', schema, '--date', version);
    manifests[schema] = JSON.parse(space.read(`dist/${schema}/${version}/manifest.json`));
    const sources = files.map((file) => join(VOCABS, file));
    oracles[schema] = await python(
      join(ROOT, 'test/support/serve_oracle.py'),
      manifests[schema].namespace,
      ...sources,
    );
  }
  server = await serve(space.path(), '--query-timeout', '300');
});
test.after.always(() => server?.stop());

/** The IRIs in every page of a SISSVoc list. */
async function listed(schema, endpoint, parameters) {
  const iris = [];
  for (let next = withQuery(`api/sissvoc/${schema}/${endpoint}`, { ...parameters, _pageSize: 1000 }); next;) {
    const { result } = await server.json(next);
    iris.push(...result.items.map(({ _about }) => _about));
    next = result.next;
  }
  return iris;
}

test.serial('the site answers the table of requests, for the headers of real clients', async (t) => {
  const rows = requestsFor(space.path('dist'), headersIn(join(SHARED, 'accept.tsv')));
  t.deepEqual(await faultsOf(server.url, space.path('dist'), rows), []);
});

for (const schema of Object.keys(VERSIONS)) {
  test.serial(
    `${schema}: the vocabulary API has the terms, labels and definitions that rdflib finds`,
    async (t) => {
      const terms = await server.json(`api/vocabularies/${schema}/terms`);
      const expected = oracles[schema].terms;
      t.deepEqual(terms.map(({ URI }) => URI).sort(), Object.keys(expected).sort());
      const isAmong = (text, texts) => texts.length === 0 || texts.includes(text);
      const wrong = terms.filter(
        ({ URI, TRANSLATION, DESCRIPTION }) =>
          !isAmong(TRANSLATION, expected[URI].labels) || !isAmong(DESCRIPTION, expected[URI].definitions),
      );
      t.deepEqual(wrong, []);
    },
  );

  test.serial(`${schema}: SISSVoc lists and finds what rdflib does`, async (t) => {
    const { lists, byPart, byLabel } = oracles[schema];
    for (const [endpoint, iris] of Object.entries(lists))
      t.deepEqual(await listed(schema, endpoint), iris, endpoint);
    for (const [labelcontains, iris] of Object.entries(byPart))
      t.deepEqual(await listed(schema, 'concept', { labelcontains }), iris, labelcontains);
    for (const [anylabel, { concepts }] of Object.entries(byLabel))
      t.deepEqual(await listed(schema, 'concept', { anylabel }), concepts, anylabel);
  });

  test.serial(`${schema}: SISSVoc's relations are rdflib's property paths`, async (t) => {
    for (const [by, starts] of [
      ['uri', oracles[schema].byUri],
      ['anylabel', oracles[schema].byLabel],
    ])
      for (const [start, relations] of Object.entries(starts))
        for (const relation of ['broader', 'narrower', 'broaderTransitive', 'narrowerTransitive'])
          t.deepEqual(
            await listed(schema, `concept/${relation}`, { [by]: start }),
            relations[relation],
            `${relation} of ${start}`,
          );
  });

  test.serial(`${schema}: a SISSVoc resource has the properties that rdflib finds`, async (t) => {
    for (const [uri, properties] of Object.entries(oracles[schema].properties)) {
      const response = await server.get(withQuery(`api/sissvoc/${schema}/resource.rdf`, { uri }));
      const quads = parse(await response.text(), { format: 'application/rdf+xml', lenient: true });
      const found = new Set(
        quads.filter(({ subject }) => subject.value === uri).map(({ predicate }) => predicate.value),
      );
      t.deepEqual([...found].sort(), properties, uri);
    }
  });

  test.serial(`${schema}: SPARQL counts each property as rdflib does`, async (t) => {
    const query = `SELECT ?p (COUNT(*) AS ?n) FROM <${manifests[schema].publishedIri}> { ?s ?p ?o } GROUP BY ?p`;
    const { results } = await server.json(withQuery('api/sparql', { query }));
    t.deepEqual(
      Object.fromEntries(results.bindings.map(({ p, n }) => [p.value, Number(n.value)])),
      oracles[schema].counts,
    );
  });
}

test.serial("SPARQLWrapper, and rdflib's SPARQL store, can use the endpoint", async (t) => {
  const client = `
import json, sys
from rdflib import SKOS, Graph, URIRef
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from SPARQLWrapper import *
def ask(query, format, method=GET, body=URLENCODED):
    client = SPARQLWrapper(sys.argv[1], returnFormat=format)
    client.setQuery(query), client.setMethod(method), client.setRequestMethod(body)
    return client.queryAndConvert()
term = "http://data.bgs.ac.uk/id/Geochronology/Division/A"
select = f"SELECT ?l {{ <{term}> <{SKOS.prefLabel}> ?l }}"
construct = select.replace("SELECT ?l", "CONSTRUCT WHERE")
ways = [(GET, URLENCODED), (POST, URLENCODED), (POST, POSTDIRECTLY)]
graphs = [
    ask(construct, XML),
    ask(construct, JSONLD),
    Graph().parse(data=ask(construct, TURTLE), format="turtle"),
    Graph(SPARQLStore(sys.argv[1]), URIRef(sys.argv[2])),
]
print(json.dumps([
    *(ask(select, JSON, *way)["results"]["bindings"][0]["l"]["value"] for way in ways),
    ask(select, XML).getElementsByTagName("literal")[0].firstChild.data,
    ask(select, CSV).decode().split()[1],
    *(next(graph.objects(URIRef(term), SKOS.prefLabel)) for graph in graphs),
]))`;
  const labels = await python('-c', client, `${server.url}api/sparql`, manifests.geochronology.publishedIri);
  t.deepEqual(labels, Array(9).fill('Precambrian'));
});

test.serial('a result that is too large, and a query that fills the memory, are refused', async (t) => {
  const ask = (query) => server.get(withQuery('api/sparql', { query }));
  const large = await ask('SELECT * { ?a ?b ?c . ?d ?e ?f } LIMIT 170000');
  t.deepEqual([large.status, /over 64 MB/.test(await large.text())], [422, true]);
  const greedy = await ask('SELECT * { ?a ?b ?c . ?d ?e ?f } ORDER BY ?f');
  t.deepEqual([greedy.status, /1024 MB of memory/.test(await greedy.text())], [503, true]);
  t.is((await ask('ASK {}')).status, 200);
});
