import { createRequire } from 'node:module';
import { el, type Element } from '../pages/element.js';
import { FORBIDDEN_IN_XML } from '../rdf/xml.js';
import { once } from '../support/collections.js';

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
  XPath: { evaluate(expression: string, context: null, options: object): unknown };
}

/** Loading takes longer than most builds, so it waits until something is stale. */
export const saxon = once(() => createRequire(import.meta.url)('saxon-js') as SaxonJs);

const FORBIDDEN = new RegExp(FORBIDDEN_IN_XML, 'gu');

export type Transform = (source: Element) => string;

/** Readies a compiled stylesheet. Each of `maps` becomes a parameter of type `map(xs:string, xs:string)`. */
export function stylesheet(sef: string, maps: Readonly<Record<string, object>> = {}): Transform {
  const stylesheetInternal: unknown = JSON.parse(sef);
  const asMap = (value: object): unknown =>
    saxon().XPath.evaluate('parse-json($json)', null, {
      params: { json: JSON.stringify(value) },
      resultForm: 'xdm',
    });
  const stylesheetParams = Object.fromEntries(
    Object.entries(maps).map(([name, value]) => [name, asMap(value)]),
  );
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

function legal(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD');
}
