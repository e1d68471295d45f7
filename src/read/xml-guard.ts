import { InputError } from '../support/problems.js';
import { library } from './libraries.js';
import { LIMITS, nestingProblem } from './limits.js';
import { lastLine, lineAt } from './lines.js';
import { expandEntities, MARKUP, type Refuse } from './xml-entities.js';

export const CORRECT_THE_XML = 'Correct the XML. In text, write & as &amp; and < as &lt;.';

/** `source` as well-formed XML within the limits, with its entities expanded and no DOCTYPE. Lines stay put. */
export function guardXml(source: string, file: string): string {
  const refuseIn =
    (text: string): Refuse =>
    (message, remedy, offset) => {
      throw new InputError({ message, place: { file, line: lineAt(text, offset) }, remedy });
    };
  const declarationFirst = source.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  const text = expandEntities(declarationFirst, refuseIn(declarationFirst));
  const isCutShort = checkNesting(text, refuseIn(text)) > 0;

  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Its successor is the same code in another package.
  const verdict = library('fast-xml-parser').XMLValidator.validate(text);
  if (verdict === true) return text;
  const { msg, line } = verdict.err;
  const end = lastLine(text);
  if (
    /^(Unclosed tag|Invalid '\[)/.test(msg) ||
    (isCutShort && line >= end && !text.trimEnd().endsWith('>'))
  ) {
    throw new InputError({
      message: 'the file ends early, with elements still open',
      place: { file, line: end },
      remedy: 'Add the missing end tags, or get a complete copy of the file.',
    });
  }
  const message = `not well-formed XML: ${msg.slice(0, 200).replace(/\p{Cc}/gu, ' ')}`;
  throw new InputError({ message, place: { file, line }, remedy: CORRECT_THE_XML });
}

/** Comes before any parser, since they all hold the open elements. Gives how many are open at the end. */
function checkNesting(text: string, refuse: Refuse): number {
  const markup = new RegExp(MARKUP, 'g');
  let depth = 0;
  for (let match; (match = markup.exec(text));) {
    const [tag] = match;
    if (tag[1] === '/') depth--;
    else if (tag[1] !== '!' && tag[1] !== '?' && !tag.endsWith('/>')) depth++;
    if (depth > LIMITS.nesting) refuse(...nestingProblem(LIMITS.nesting), match.index);
  }
  return depth;
}
