// What the page's scripts get from the files that the build writes.

/** A gzip file, and its size as it is stored. */
interface PackedFile {
  name: string;
  size: number;
}

/** From contents.js. */
declare const contents: {
  program: PackedFile;
  fonts: Partial<Record<string, PackedFile>>;
};

/** The running program. */
interface Program {
  FS: {
    mkdirTree(path: string): void;
    writeFile(path: string, data: Uint8Array | string): void;
    readFile(path: string): Uint8Array;
    analyzePath(path: string): { exists: boolean };
  };
  receive(event: string, first: unknown, second: unknown): void;
  callMain(parameters: string[]): number;
}

/** From huffviz.js. */
declare function startHuffviz(settings: object): Promise<Program>;
