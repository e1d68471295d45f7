import { VARIABLE, type Lookup } from './negotiation.js';

// What Apache's mod_rewrite and Tomcat's RewriteValve, which imitates it, spell alike.

export function withVariables(text: string): string {
  return text.replace(VARIABLE, (_, name: string) =>
    name === 'accept' ? '%{HTTP:Accept}' : `%{ENV:termpress_${name}}`,
  );
}

/** The last rule to apply wins, so cases go in reverse; those with one value share a rule. */
export function lookupRules(
  { variable, input, cases, otherwise }: Lookup,
  search: (pattern: string) => string = (pattern) => pattern,
): string[] {
  const set = (value: string): string =>
    `RewriteRule .* - [E=termpress_${variable}:${value.replace('$', '%')}]`;
  const isOneValue = cases.every(([, value]) => value === cases[0]?.[1]);
  const runs = isOneValue ? [cases] : cases.map((one) => [one]).reverse();
  return [
    set(otherwise),
    ...runs.flatMap((run) =>
      run.flatMap(([pattern, value], n) => {
        const condition = `RewriteCond ${withVariables(input)} ${search(pattern)}`;
        return n < run.length - 1 ? [`${condition} [NC,OR]`] : [`${condition} [NC]`, set(value)];
      }),
    ),
  ];
}
