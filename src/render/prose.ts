import { createRequire } from 'node:module';
import type MarkdownIt from 'markdown-it';
import type SanitizeHtml from 'sanitize-html';
import { escapeXmlText } from '../rdf/xml.js';
import { once } from '../support/collections.js';

export interface Prose {
  readonly text: string;
  readonly syntax: string;
  /** Addresses and `[[Term]]`s as written, with where in the site they lead. */
  readonly links: ReadonlyMap<string, string>;
  /** What other relative addresses resolve against. */
  readonly base: string | undefined;
}

const require = createRequire(import.meta.url);

const KEPT = new Set(
  `a abbr b blockquote br caption cite code dd del dfn div dl dt em figcaption figure hr i img ins kbd li mark ol p
   pre q s samp small span strong sub sup table tbody td tfoot th thead tr tt u ul var`.split(/\s+/),
);
/** HTML that is dropped. Anything else in angle brackets, such as `<leaf>`, is the author's text. */
const DROPPED = new Set('script style iframe object embed font center h1 h2 h3 h4 h5 h6'.split(' '));
/** Text that Markdown would leave as one paragraph. Most definitions are, and so the libraries are seldom loaded. */
const MARKED_UP = /[\\`*_[<&~|]|:\/\/|\n\s*\n|(^|\n)\s*([-+#>=]|\d+[.)])/;

/** The star of `2*3`, and the marks in a Windows path. */
const MEANT_LITERALLY = /(?<=[\p{L}\d])\*(?=[\p{L}\d])|(?=[\\*])(?<=\b[A-Z]:(\\\S{0,200})?)/uy;

/** Markdown or HTML from a vocabulary as HTML that runs nothing and loads nothing from elsewhere. */
export function renderProse(prose: Prose): string {
  const { text, syntax } = prose;
  if (syntax === 'html') return sanitise(withoutPrefixes(text), prose);
  if (!MARKED_UP.test(text)) return `<p>${escapeXmlText(text)}</p>`;
  // schema.org, and those who copy its manner, write a line break as a backslash and an n.
  const lines = /\\n(\\n|[\s*A-Z-]|$)/.test(text) ? text.replaceAll('\\n', '\n') : text;
  const env: Env = { prose, hasHtml: false };
  // One line that starts with `>` or `#`, as in `> 5 staff`, is no quotation or heading.
  const html = lines.includes('\n')
    ? markdown().render(lines, env).trimEnd()
    : `<p>${markdown().renderInline(lines, env)}</p>`;
  return env.hasHtml ? sanitise(html, prose) : html;
}

interface Env extends Record<string | symbol, unknown> {
  readonly prose: Prose;
  /** Whether the author's own markup, links or images are in the result. */
  hasHtml: boolean;
}

const markdown = once(() => {
  const parser = new (require('markdown-it') as typeof MarkdownIt)({
    html: true,
    linkify: true,
    xhtmlOut: true,
  });
  // Indentation and underlining come from how a file is laid out more often than they are meant.
  parser.disable(['code', 'lheading', 'html_block']);
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  parser.normalizeLink = (address) => address;
  parser.inline.ruler.before('link', 'term', (state, silent) => {
    const written = state.src.startsWith('[[', state.pos)
      ? /^\[\[([^[\]\n]+)\]\]/.exec(state.src.slice(state.pos, state.posMax))
      : null;
    if (!written) return false;
    if (!silent) state.push('term', '', 0).content = written[1] ?? '';
    state.pos += written[0].length;
    return true;
  });
  parser.inline.ruler.before('escape', 'literal', (state, silent) => {
    const mark = state.src.charAt(state.pos);
    MEANT_LITERALLY.lastIndex = state.pos;
    if (!MEANT_LITERALLY.test(state.src)) return false;
    if (!silent) state.pending += mark;
    state.pos++;
    return true;
  });
  const { rules } = parser.renderer;
  const { escapeHtml } = parser.utils;
  rules.term = (tokens, n, _options, env) => {
    const name = tokens[n]?.content ?? '';
    const href = (env as Env).prose.links.get(`[[${name}]]`);
    return href ? `<a href="${escapeHtml(href)}">${escapeHtml(name)}</a>` : escapeHtml(name);
  };
  rules.html_inline = (tokens, n) => {
    const tag = tokens[n]?.content ?? '';
    const name = /^<\/?([\w-]+)/.exec(tag)?.[1]?.toLowerCase() ?? '';
    return KEPT.has(name) || DROPPED.has(name) ? tag : escapeHtml(tag);
  };
  parser.core.ruler.push('notice', ({ tokens, env }) => {
    const types = tokens.flatMap((token) => [token, ...(token.children ?? [])]).map(({ type }) => type);
    (env as Env).hasHtml = types.some((type) =>
      /^(html_inline|link_open|image|heading_open|table_open)$/.test(type),
    );
  });
  return parser;
});

/** An XML literal may write XHTML as `h:p`. */
function withoutPrefixes(html: string): string {
  return html
    .replace(/<(\/?)[\w-]+:(?=[a-z])/gi, '<$1')
    .replace(/<!\[CDATA\[([^]*?)\]\]>/g, (_, text: string) => escapeXmlText(text));
}

function sanitise(html: string, { links, base }: Prose): string {
  const inSite = new Set(links.values());
  const within = (address = ''): string | undefined =>
    links.get(address) ?? (inSite.has(address) ? address : undefined);
  const outward = (address: string | undefined): string | undefined => {
    const url =
      address && !address.startsWith('#') && URL.canParse(address, base) ? new URL(address, base).href : '';
    return /^(https?|ftp|mailto):/.test(url) ? url : undefined;
  };
  const link = (href: string | undefined): SanitizeHtml.Tag =>
    href ? { tagName: 'a', attribs: { href } } : { tagName: 'span', attribs: {} };
  // An author's headings would break the page's own outline.
  const heading = (): SanitizeHtml.Tag => ({ tagName: 'p', attribs: { class: 'heading' } });
  const clean = (require('sanitize-html') as typeof SanitizeHtml)(html, {
    allowedTags: [...KEPT],
    allowedAttributes: {
      a: ['href'],
      img: ['src', 'alt'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan'],
      ol: ['start'],
      abbr: ['title'],
      '*': ['lang', 'dir'],
    },
    allowedClasses: { p: ['heading'] },
    allowedSchemes: ['http', 'https', 'ftp', 'mailto'],
    nonTextTags: ['script', 'style', 'textarea', 'option', 'title'],
    transformTags: {
      a: (_, { href }) => link(within(href) ?? outward(href)),
      img: (_, { src, alt = '' }) => {
        const own = within(src);
        return own
          ? { tagName: 'img', attribs: { src: own, alt } }
          : { ...link(outward(src)), text: alt || (src ?? '') };
      },
      ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((name) => [name, heading])),
    },
    exclusiveFilter: ({ tag, text, mediaChildren }) =>
      /^(a|p)$/.test(tag) && !/\S/.test(text) && mediaChildren.length === 0,
  });
  return clean.trim();
}
