export interface NewFile {
  readonly path: string;
  readonly content: string;
}
