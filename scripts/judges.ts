/** The folder of an outside program or of its data, which a variable names. */
export function judgeFolder(variable: string): string {
  const path = process.env[variable];
  if (!path) throw new Error(`Set ${variable}, as docs/development/judges.md says.`);
  return path;
}
