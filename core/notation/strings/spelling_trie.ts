interface TrieNode {
  /** A whole run of characters, so that a long terminal costs one node. */
  label: string;
  /** By the first UTF-16 unit of their labels. */
  children: Map<number, TrieNode> | null;
  name: string | null;
}

/** A radix trie, which finds every terminal that is spelled at one place in a line. */
export class SpellingTrie {
  readonly #root: TrieNode = { label: "", children: null, name: null };

  add(spelling: string, name: string): void {
    let node = this.#root;
    for (let at = 0; at < spelling.length; at += node.label.length) {
      const children = node.children ??= new Map();
      const unit = spelling.charCodeAt(at);
      node = children.get(unit) ?? { label: spelling.slice(at), children: null, name: null };
      let shared = 0;
      while (shared < node.label.length && node.label[shared] === spelling[at + shared]) shared++;
      if (shared < node.label.length) {
        const rest = { ...node, label: node.label.slice(shared) };
        const below = new Map([[rest.label.charCodeAt(0), rest]]);
        node = { label: node.label.slice(0, shared), children: below, name: null };
      }
      children.set(unit, node);
    }
    node.name = name;
  }

  /** Tells of each terminal that begins at `from`, shortest first. Gives the steps that it took. */
  find(line: string, from: number, found: (name: string, to: number) => void): number {
    let steps = 1;
    let node: TrieNode | undefined = this.#root;
    for (let at = from; (node = node.children?.get(line.charCodeAt(at)));) {
      steps += 1 + (node.label.length >> 4);
      if (!line.startsWith(node.label, at)) break;
      at += node.label.length;
      if (node.name !== null) found(node.name, at);
    }
    return steps;
  }
}
