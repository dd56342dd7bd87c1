/** Our own config, relative to the repository's root. */
export const configPath = '.gitea/gates.yaml';
