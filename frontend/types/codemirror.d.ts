// CodeMirror 5 is loaded as plain scripts, which define this global. These are the parts that the editor uses.
declare namespace CodeMirror {
  type Place = { line: number; ch: number };
  type Line = object;

  class Doc {
    constructor(text: string, mode: string);
    getValue(): string;
    setValue(text: string): void;
    getLine(line: number): string;
    lineCount(): number;
    getLineNumber(line: Line): number | null;
    addLineClass(line: number, where: string, name: string): Line;
    removeLineClass(line: Line, where: string, name: string): void;
    addLineWidget(line: number, node: HTMLElement): { clear(): void };
    on(event: "change", listener: () => void): void;
  }

  interface Editor {
    getDoc(): Doc;
    swapDoc(doc: Doc): void;
    setOption(name: string, value: unknown): void;
    setCursor(place: Place): void;
    scrollIntoView(place: Place, margin: number): void;
    somethingSelected(): boolean;
    execCommand(name: string): void;
    getScrollerElement(): HTMLElement;
    focus(): void;
  }
}

declare function CodeMirror(parent: HTMLElement, options: Record<string, unknown>): CodeMirror.Editor;
