import { el, type Element } from '../pages/element.js';
import { FORBIDDEN_IN_XML } from '../rdf/xml.js';
import { once } from '../support/collections.js';
import { loadSaxon } from './saxon-loader.js';

interface DomNode {
  appendChild(child: DomNode): void;
}

interface DomDocument extends DomNode {
  createElement(name: string): DomNode & { setAttribute(name: string, value: string): void };
  createTextNode(text: string): DomNode;
}

/** The part of SaxonJS that is used; the package declares no types. */
interface SaxonJs {
  getPlatform(): { createDocument(): DomDocument };
  transform(options: object): { principalResult: string | null };
}

/** Loading takes longer than most builds, so it waits until something is stale. */
export const saxon = once(() => loadSaxon() as SaxonJs);

const FORBIDDEN = new RegExp(FORBIDDEN_IN_XML, 'gu');

export type Transform = (source: Element) => string;

/** Readies a compiled stylesheet. Saxon turns each parameter into a map, where the stylesheet declares one. */
export function stylesheet(sef: string, stylesheetParams: Readonly<Record<string, object>> = {}): Transform {
  const stylesheetInternal: unknown = JSON.parse(sef);
  return (source) =>
    saxon().transform({
      stylesheetInternal,
      stylesheetParams,
      sourceNode: toDom(source),
      destination: 'serialized',
    }).principalResult ?? '';
}

/**
 * Transforms several sources at once, since setting a transform up costs as much as rendering a page. The
 * stylesheet must end each result with the comment `end`, which no escaped text can imitate.
 */
export function inOneGo(transform: Transform, sources: readonly Element[]): string[] {
  if (sources.length === 0) return [];
  return transform(el('batch', {}, sources))
    .replace(/^<!DOCTYPE html>\s*/, '')
    .split('<!--end-->', sources.length);
}

/** Building the tree directly takes about half the time of writing XML for Saxon to parse. */
function toDom(root: Element): DomDocument {
  const document = saxon().getPlatform().createDocument();
  const build = ([name, attributes, ...children]: Element): DomNode => {
    const element = document.createElement(name);
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined) element.setAttribute(key, legal(String(value)));
    }
    for (const child of children) {
      element.appendChild(typeof child === 'string' ? document.createTextNode(legal(child)) : build(child));
    }
    return element;
  };
  document.appendChild(build(root));
  return document;
}

/** Text without the characters that XML and HTML cannot hold. */
export function legal(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD');
}
