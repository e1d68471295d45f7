let last = Promise.resolve();

/**
 * Waits for the tasks that started earlier, and gives what ends this one's turn. gulp starts the tasks of
 * `gulp clean build` at once, and the site's lock keeps out only other processes.
 */
export async function takeTurn(): Promise<() => void> {
  const before = last;
  let end = (): void => undefined;
  last = new Promise((resolve) => (end = resolve));
  await before;
  return end;
}
