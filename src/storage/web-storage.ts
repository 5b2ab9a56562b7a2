/** Web Storage throws when it is blocked or full. What it holds also goes to the database, which reports that. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
