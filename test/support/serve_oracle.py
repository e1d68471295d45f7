"""What the APIs should answer of one version, by rdflib. Arguments: its namespace, then its source files."""
import json
import sys

from rdflib import RDF, RDFS, SKOS, Graph, URIRef

namespace, *files = sys.argv[1:]
graph = Graph()
for file in files:
    graph.parse(file)

LABEL = SKOS.prefLabel | SKOS.altLabel | RDFS.label
UP = SKOS.broader | ~SKOS.narrower
FAR_UP = (UP | SKOS.broaderTransitive | ~SKOS.narrowerTransitive) * "+"


def iris(nodes):
    return sorted({str(node) for node in nodes if isinstance(node, URIRef)})


def typed(*types):
    return iris(subject for kind in types for subject in graph.subjects(RDF.type, kind))


def relations(starts):
    def reached(follow):
        return iris(node for start in map(URIRef, starts) for node in follow(start) if node != start)

    return {
        "broader": reached(lambda node: graph.objects(node, UP)),
        "narrower": reached(lambda node: graph.subjects(UP, node)),
        "broaderTransitive": reached(lambda node: graph.objects(node, FAR_UP)),
        "narrowerTransitive": reached(lambda node: graph.subjects(FAR_UP, node)),
    }


def english(iri, path):
    return [str(text).strip() for text in graph.objects(URIRef(iri), path) if text.language == "en"]


concepts = typed(SKOS.Concept)
labels = [(subject, str(label)) for subject, label in graph.subject_objects(LABEL)]
tops = [iri for iri in concepts if (URIRef(iri), UP, None) not in graph]
sample = concepts[:: len(concepts) // 40] + tops[:5]
texts = sorted({text for subject, text in labels if str(subject) in sample})[::7][:40]
holders = {text: iris(subject for subject, label in labels if label == text) for text in texts}

json.dump(
    {
        "size": len(graph),
        "lists": {
            "concept": concepts,
            "conceptscheme": typed(SKOS.ConceptScheme),
            "collection": typed(SKOS.Collection, SKOS.OrderedCollection),
        },
        "terms": {
            iri: {"labels": english(iri, SKOS.prefLabel), "definitions": english(iri, SKOS.definition)}
            for iri in iris(graph.subjects(RDF.type))
            if iri.startswith(namespace) and iri != namespace
        },
        "byUri": {iri: relations([iri]) for iri in sample},
        "byLabel": {text: {"concepts": found, **relations(found)} for text, found in holders.items()},
        "byPart": {
            part: iris(subject for subject, label in labels if part.lower() in label.lower())
            for part in ["CAMBRIAN", "ocene", "é", "Образ", "(", "age 1"]
        },
        "properties": {iri: iris(graph.predicates(URIRef(iri))) for iri in sample},
        "counts": {
            str(predicate): int(count)
            for predicate, count in graph.query("SELECT ?p (COUNT(*) AS ?n) { ?s ?p ?o } GROUP BY ?p")
        },
    },
    sys.stdout,
)
