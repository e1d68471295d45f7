import { el, type Element } from '../pages/element.js';
import { show, type Languages } from '../pages/names.js';
import type { Settings } from '../settings/options.js';
import type { Manifest } from './manifest.js';
import { Pages } from './pages.js';
import { hrefOf, INDEX, SITE_ASSETS, versionsStem } from './paths.js';
import { sitemapTargets } from './sitemap.js';
import type { Target } from './target.js';
import { assetTargets, type Theme } from './theme.js';

/** One vocabulary in the site. */
export interface Published {
  /** The oldest first. */
  readonly manifests: readonly Manifest[];
  readonly newest: Manifest;
}

/** The targets at the site's root. They depend on what is built and on the site's settings, and on no source. */
export function* siteTargets(
  vocabularies: readonly Published[],
  settings: Settings,
  theme: Theme,
): Generator<Target> {
  yield* assetTargets(SITE_ASSETS, theme);
  yield catalogue(vocabularies, settings, theme);
  yield* sitemapTargets(vocabularies);
}

function catalogue(vocabularies: readonly Published[], settings: Settings, theme: Theme): Target {
  const [first = 'en', ...others] = new Set(vocabularies.map(({ newest }) => newest.language));
  const language = settings.language ?? (others.length === 0 ? first : 'en');
  const languages = { language, languages: [language] };
  const file = `${INDEX}.html`;
  const pages = new Pages(
    { ...languages, assets: SITE_ASSETS, catalogue: file, siteTitle: theme.title, logo: theme.logo?.name },
    theme,
  );
  const content = el(
    'catalogue',
    { title: theme.title },
    vocabularies.map((vocabulary) => card(vocabulary, languages)),
  );
  return pages.target(
    file,
    [file],
    { key: theme.title ? undefined : 'vocabularies', title: theme.title },
    content,
  );
}

function card({ manifests, newest }: Published, languages: Languages): Element {
  const { schema, version, namespace, prefix, terms } = newest;
  const [title, summary] = [show(newest.title, languages), show(newest.summary ?? {}, languages)];
  const about = {
    href: hrefOf(`${schema}/${INDEX}.html`),
    versions: hrefOf(`${schema}/${versionsStem(schema)}.html`),
    count: manifests.length,
    terms: terms.length,
  };
  return el('card', { ...about, version, namespace, prefix }, [
    title && el('label', title.attributes, [title.text]),
    summary && el('summary', summary.attributes, [summary.text]),
  ]);
}
