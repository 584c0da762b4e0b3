/** Grammars are files in other packages. Those that VS Code ships are the more current. */
export function fromVsCode(name: string): string {
  return `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`;
}

export function fromCursorless(name: string): string {
  return `@cursorless/tree-sitter-wasms/out/tree-sitter-${name}.wasm`;
}
