// The core's trees as SWC's nodes. A struct is an array of its fields, an option is an array of none or one, and a
// variant is a tag. docs/architecture.md has the table.

import { isPlainKey } from "../shared/core/text/chars.ts";
import { Constant, Import } from "../shared/core/emit/insertions.ts";
import { Node, NodeKind } from "../shared/core/emit/tree.ts";
import { Major } from "./cbor-reader.ts";
import { Writer } from "./cbor-writer.ts";

/** A call with this position as both ends of its span is printed as pure. */
const PURE: u32 = 0xfffffffe;
const CONST: u32 = 3;

/** SWC's operators in the order of their numbers, which start at 1. */
const UNARY_OPERATORS = "- + ! ~ typeof void";
const BINARY_OPERATORS = "== != === !== < <= > >= << >> >>> + - * / % | ^ & || &&";

export class Encoder {
  unaryOperators: string[] = UNARY_OPERATORS.split(" ");
  binaryOperators: string[] = BINARY_OPERATORS.split(" ");

  constructor(
    public out: Writer,
    public isScript: bool,
    public topContext: u32,
    public unresolvedContext: u32,
    /** No name of the user's has it, so SWC never takes a parameter for an import of the same name. */
    public parameterContext: u32,
  ) {}

  /** Starts a struct of `count` fields with the span of a node that is not from the source. */
  struct(count: i32): Writer {
    return this.out.array(count).span(0, 0);
  }

  variant(tag: u32, count: i32): Writer {
    this.out.tag(tag);
    return this.struct(count);
  }

  identifier(name: string, context: u32): void {
    this.struct(4).uint(context).text(name).bool(false);
  }

  pattern(name: string, context: u32): void {
    this.out.tag(1).array(2);
    this.identifier(name, context);
    this.out.none();
  }

  string(value: string): void {
    this.struct(3).string(Major.Bytes, value).none();
  }

  importDeclaration(item: Import): void {
    this.out.tag(1);
    this.variant(1, 6).array(1);
    this.variant(1, 4);
    this.identifier(item.local, this.topContext);
    this.out.array(1).tag(1);
    this.identifier(item.imported, 0);
    this.out.bool(false);
    this.string(item.module);
    this.out.bool(false).none().uint(1);
  }

  constant(constant: Constant): void {
    if (this.isScript) this.out.tag(18);
    else if (!constant.isExported) this.out.tag(2).tag(18);
    else this.out.tag(1).tag(2).array(2).span(0, 0);
    this.variant(3, 5).uint(0).uint(CONST).bool(false).array(1);
    this.struct(4);
    this.pattern(constant.name, this.topContext);
    this.out.array(1);
    this.expression(constant.value);
    this.out.bool(false);
  }

  expression(node: Node): void {
    const out = this.out;
    const children = node.children;
    switch (node.kind) {
      case NodeKind.Number:
        out.tag(16);
        this.variant(4, 3).float(node.number).none();
        return;
      case NodeKind.String:
        out.tag(16).tag(1);
        return this.string(node.text);
      case NodeKind.Keyword:
        out.tag(16);
        if (node.text == "null") out.tag(3).span(0, 0);
        else this.variant(2, 2).bool(node.text == "true");
        return;
      case NodeKind.Parameter:
        return this.reference(node.text, this.parameterContext);
      case NodeKind.Binding:
        return this.reference(node.text, this.topContext);
      case NodeKind.Global:
        return this.reference(node.text, this.unresolvedContext);
      case NodeKind.Array:
        this.variant(2, 2).array(children.length);
        for (let i = 0; i < children.length; i++) {
          out.array(1);
          this.argument(children[i]);
        }
        return;
      case NodeKind.Object:
        return this.object(node);
      case NodeKind.Unary:
        this.variant(5, 3).uint(this.unaryOperators.indexOf(node.text) + 1);
        return this.expressions(children);
      case NodeKind.Binary:
        this.variant(7, 4).uint(this.binaryOperators.indexOf(node.text) + 1);
        return this.expressions(children);
      case NodeKind.Conditional:
        this.variant(11, 4);
        return this.expressions(children);
      case NodeKind.Parentheses:
        this.variant(24, 2);
        return this.expressions(children);
      case NodeKind.Property:
        this.variant(9, 3);
        this.expression(children[0]);
        this.variant(1, 2).text(node.text);
        return;
      case NodeKind.Index:
        this.variant(9, 3);
        this.expression(children[0]);
        this.variant(3, 2);
        return this.expression(children[1]);
      case NodeKind.Call:
        return this.call(children, 0);
      case NodeKind.PureCall:
        return this.call(children, PURE);
      case NodeKind.Arrow:
        return this.arrow(node.text.split(", "), children[0]);
    }
  }

  arrow(parameters: string[], body: Node): void {
    this.variant(19, 8).uint(0).array(parameters.length);
    for (let i = 0; i < parameters.length; i++) this.pattern(parameters[i], this.parameterContext);
    this.out.tag(2);
    this.expression(body);
    this.out.bool(false).bool(false).none().none();
  }

  expressions(nodes: Node[]): void {
    for (let i = 0; i < nodes.length; i++) this.expression(nodes[i]);
  }

  reference(name: string, context: u32): void {
    this.out.tag(15);
    this.identifier(name, context);
  }

  /** An element or an argument, which is not spread. */
  argument(node: Node): void {
    this.out.array(2).none();
    this.expression(node);
  }

  object(node: Node): void {
    this.variant(3, 2).array(node.keys.length);
    for (let i = 0; i < node.keys.length; i++) {
      this.out.tag(2).tag(2).array(2);
      if (node.keys[i] == "__proto__") {
        this.variant(4, 2).tag(16).tag(1);
        this.string(node.keys[i]);
      } else if (isPlainKey(node.keys[i])) {
        this.variant(1, 2).text(node.keys[i]);
      } else {
        this.out.tag(2);
        this.string(node.keys[i]);
      }
      this.expression(node.children[i]);
    }
  }

  call(children: Node[], position: u32): void {
    this.out.tag(12).array(5).span(position, position).uint(0).tag(3);
    this.expression(children[0]);
    this.out.array(children.length - 1);
    for (let i = 1; i < children.length; i++) this.argument(children[i]);
    this.out.none();
  }
}
