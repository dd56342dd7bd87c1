/** Ends the process once its output is out. Requests that a failure left under way would otherwise hold it open. */
export function exitWhenPrinted(exitCode: number): void {
  process.exitCode = exitCode;
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
