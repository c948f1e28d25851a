/** Only nodes that every supported SWC encodes alike: no function bodies, and no statements. */
export enum NodeKind {
  /** Finite and not negative. */
  Number,
  String,
  /** `text` is `true`, `false` or `null`. */
  Keyword,
  /** A parameter of a generated arrow function. */
  Parameter,
  /** A name that the file binds at its top level. */
  Binding,
  /** A name that the file does not bind. */
  Global,
  Array,
  /** `keys` has one key for each child. `__proto__` has to be written as a computed key, to make a property. */
  Object,
  /** `text` is the operator. */
  Unary,
  Binary,
  Conditional,
  /** The core adds these where precedence needs them, so that no adapter has to. */
  Parentheses,
  /** `children[0].text` */
  Property,
  /** `children[0][children[1]]` */
  Index,
  /** The callee, then the arguments. */
  Call,
  /** A call that a bundler may drop if its result is not used. */
  PureCall,
  /** `(text) => children[0]`, where `text` is one or more names with ", " between them. */
  Arrow,
}

export class Node {
  number: number = 0;
  keys: string[] = [];

  constructor(
    public kind: NodeKind,
    public text: string,
    public children: Node[],
  ) {}

  /** Adds a property to an object. */
  set(key: string, value: Node): void {
    this.keys.push(key);
    this.children.push(value);
  }
}

export function leaf(kind: NodeKind, text: string): Node {
  return new Node(kind, text, []);
}

export function branch(kind: NodeKind, children: Node[]): Node {
  return new Node(kind, "", children);
}

export function stringNode(text: string): Node {
  return leaf(NodeKind.String, text);
}

export function unary(operator: string, operand: Node): Node {
  return new Node(NodeKind.Unary, operator, [operand]);
}

export function binary(left: Node, operator: string, right: Node): Node {
  return new Node(NodeKind.Binary, operator, [left, right]);
}

export function arrow(parameters: string, body: Node): Node {
  return new Node(NodeKind.Arrow, parameters, [body]);
}

export function numberNode(value: number): Node {
  // A file can bind the name `Infinity`.
  if (!isFinite(value)) return binary(numberNode(Math.sign(value)), "/", numberNode(0));
  if (value < 0 || 1 / value < 0) return unary("-", numberNode(-value));
  const node = leaf(NodeKind.Number, "");
  node.number = value;
  return node;
}
