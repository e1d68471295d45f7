import { requested } from '../site/iri-paths.js';
import { INDEX } from '../site/paths.js';

/** Where IRIs are to be asked for: those that start with `iri`, at `url` and whatever follows. */
export interface Mapping {
  readonly iri: string;
  readonly url: string;
  /** A dated tree, for one, stands for the terms but not for the version IRIs among them. */
  readonly isForTermsOnly?: boolean;
}

export interface Sighting {
  /** The address given, and the document that it led to. */
  readonly url: string;
  readonly document: string;
  readonly namespace: string;
  readonly ontologyIris: readonly string[];
  readonly versionIris: readonly string[];
}

/** The address may be a staging one, so this works out which IRI it stands for. The result stays on its host. */
export function mappingOf({ url, document, namespace, ontologyIris, versionIris }: Sighting): Mapping {
  if ([namespace, ...ontologyIris, ...versionIris].some((iri) => requested(iri) === url))
    return byLastSegments(url, url);
  const isFolder = url.endsWith('/') || document.replace(/\.\w+$/, '').endsWith(`/${INDEX}`);
  const folder = url.replace(/\/?$/, '/');
  const named = [...(isFolder ? [] : ontologyIris), ...versionIris]
    .map((iri) => byLastSegments(requested(iri), url))
    .find((mapping) => mapping.url !== url && namespace.startsWith(mapping.iri));
  return (
    named ?? { iri: namespace, url: folder, isForTermsOnly: byLastSegments(namespace, folder).url === folder }
  );
}

/** The URL at which to ask for `iri`, unless no request can name it there. */
export function urlOf({ iri: start, url }: Mapping, iri: string): string | undefined {
  const wanted = iri.startsWith(start) ? URL.parse(url + requested(iri.slice(start.length))) : null;
  return wanted?.href.startsWith(url) ? wanted.href : undefined;
}

/** What is left of each when the segments that end both are taken off. */
function byLastSegments(iri: string, url: string): Mapping {
  const [ofIri, ofUrl] = [segmentsOf(iri), segmentsOf(url)];
  while (Math.min(ofIri.length, ofUrl.length) > 1 && ofIri.at(-1) === ofUrl.at(-1)) {
    ofIri.pop();
    ofUrl.pop();
  }
  return { iri: ofIri.join(''), url: ofUrl.join('') };
}

/** The scheme and host, and then each segment, with its slash. */
function segmentsOf(address: string): string[] {
  return address.match(/^[^/]*\/\/[^/]*\/?|[^/]*\/|[^/]+/g) ?? [];
}
