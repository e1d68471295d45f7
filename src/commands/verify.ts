import type { Call } from '../settings/call.js';
import { InputError, UsageError } from '../support/problems.js';
import { counted, print, printJson } from '../support/terminal.js';
import { isWebAddress } from '../verify/follow.js';
import { reportAsJson, reportAsText } from '../verify/report.js';
import { verify } from '../verify/verify.js';

export async function run({ operands: [given = ''], settings }: Call): Promise<void> {
  const address = URL.parse(given);
  if (!address || !isWebAddress(address)) {
    throw new UsageError({
      message: `"${given}" is not an http or https URL`,
      remedy: "Give a vocabulary's address: termpress verify https://example.org/vocab/tea/",
    });
  }
  const url = address.origin + address.pathname;
  const verification = await verify(url, settings);
  if (settings.json) printJson(reportAsJson(url, verification));
  else print(reportAsText(verification));
  const failed = verification.results.filter(({ faults }) => faults.length > 0).length;
  if (failed > 0) throw new InputError({ message: `${counted(failed, 'check')} failed at ${url}` });
}
