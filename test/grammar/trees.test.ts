import { describe, expect, test } from "vitest";
import { parse, Source } from "../../grammar/index.js";
import { declarations, expression, statementNodes, statements } from "./sketch.js";

describe("precedence", () => {
  test.each([
    ["a || b && c | d ^ e & f", "Binary[||](a, Binary[&&](b, Binary[|](c, Binary[^](d, Binary[&](e, f)))))"],
    ["a & b == c << d + e * f", "Binary[&](a, Binary[==](b, Binary[<<](c, Binary[+](d, Binary[*](e, f)))))"],
    ["a * b + c << d < e", "Binary[<](Binary[<<](Binary[+](Binary[*](a, b), c), d), e)"],
    ["a - b ~ c + d", "Binary[- ~ +](a, b, c, d)"],
    ["a !is b && c !in d", "Binary[&&](Binary[!is](a, b), Binary[!in](c, d))"],
    ["-a.b ^^ -c ^^ d * e", "Binary[*](Unary[-](Binary[^^](Member(a, b), Unary[-](Binary[^^](c, d)))), e)"],
    ["*p++", "Unary[*](Postfix[++](p))"],
    ["cast(int) a[0] + 1", "Binary[+](Cast(int, Index(a, 0)), 1)"],
    ["a = b += c ? d : e ? f : g", "Assign[=](a, Assign[+=](b, Conditional(c, d, Conditional(e, f, g))))"],
    ["a ? b = 1 : c = 2", "Assign[=](Conditional(a, Assign[=](b, 1), c), 2)"],
    ["a || throw b ~ c", "Binary[||](a, Throw(Binary[~](b, c)))"],
    ["new A(1).b", "Member(New(A, 1), b)"],
    ["new a.B[2]", "New(ArrayType(Member(a, B), 2))"],
    ["new int[2].ptr", "Member(New(ArrayType(int, 2)), ptr)"],
    ["-f(a)...", "Expansion(Unary[-](Call(f, a)))"],
    ["a + b...", "Binary[+](a, Expansion(b))"],
    ["a || ... == b", "Binary[==](Fold[||](a), b)"],
    ["a == b || ...", "Fold[||](Binary[==](a, b))"],
    ["(a * b + ... + c)", "Parenthesized(Fold[+](Binary[*](a, b), c))"],
  ])("%s", (code, expected) => {
    expect(expression(code)).toBe(expected);
  });
});

describe("ambiguities", () => {
  test.each([
    ["a * b;", "VariableDeclaration(PointerType(a), Declarator(b))"],
    ["a * b + c;", "ExpressionStatement(Binary[+](Binary[*](a, b), c))"],
    ["if (T* p = q) {}", "IfStatement(DeclaringCondition(PointerType(T), p, q), BlockStatement())"],
    ["T[3] a;", "VariableDeclaration(ArrayType(T, 3), Declarator(a))"],
    [
      "f!(T[3], T*[3], int[3]);",
      "ExpressionStatement(TemplateInstance(f, Index(T, 3), ArrayType(PointerType(T), 3), ArrayType(int, 3)))",
    ],
    ["if (a) if (b) c; else d;", "IfStatement(a, IfStatement(b, ExpressionStatement(c), ExpressionStatement(d)))"],
    [
      "try try {} catch (A) {} catch (B) {} finally {} finally {}",
      "TryStatement(TryStatement(BlockStatement(), CatchClause(A, BlockStatement()), CatchClause(B, BlockStatement()), BlockStatement()), BlockStatement())",
    ],
    ["static if (a) int b;", "ConditionalCompilation(StaticIfCondition(a), VariableDeclaration(int, Declarator(b)))"],
    ["const(T)[] a;", "VariableDeclaration(ArrayType(QualifiedType(T)), Declarator(a))"],
    ["const (T, U) a;", "VariableDeclaration(const, TupleType(T, U), Declarator(a))"],
    ["const (a, b) = c;", "VariableDeclaration(const, UnpackDeclarator(TuplePattern(Binding(a), Binding(b)), c))"],
    ["extern (C) int a;", "VariableDeclaration(LinkageAttribute(), int, Declarator(a))"],
    ["@a(T, U) V b;", "VariableDeclaration(AtAttribute(Call(a, T, U)), V, Declarator(b))"],
    ["@safe (T, U) b;", "VariableDeclaration(AtAttribute(safe), TupleType(T, U), Declarator(b))"],
    ["S s = {};", "VariableDeclaration(S, Declarator(s, StructInitializer()))"],
    [
      "S[] s = [{a: {1}}];",
      "VariableDeclaration(ArrayType(S), Declarator(s, ArrayLiteral(StructInitializer(NamedArgument(a, StructInitializer(1))))))",
    ],
    [
      "auto f = { g(); };",
      "VariableDeclaration(auto, Declarator(f, FunctionLiteral(BlockStatement(ExpressionStatement(Call(g))))))",
    ],
    [
      "f((a), (a) => a);",
      "ExpressionStatement(Call(f, Parenthesized(a), FunctionLiteral(ParameterList(Parameter(a)), ArrowBody(a))))",
    ],
    [
      "f(x => a + b);",
      "ExpressionStatement(Call(f, FunctionLiteral(ParameterList(Parameter(x)), ArrowBody(Binary[+](a, b)))))",
    ],
    ["f(delegate() {});", "ExpressionStatement(Call(f, FunctionLiteral(ParameterList(), BlockStatement())))"],
    ["(a, b) = c;", "ExpressionStatement(Assign[=](TupleLiteral(a, b), c))"],
    [
      "(T* a, b) = c;",
      "VariableDeclaration(UnpackDeclarator(TuplePattern(Binding(PointerType(T), a), Binding(b)), c))",
    ],
    ["(a, r..., ...) = c;", "ExpressionStatement(Assign[=](TupleLiteral(a, Expansion(r), ...), c))"],
    ["synchronized a = 1;", "SynchronizedStatement(ExpressionStatement(Assign[=](a, 1)))"],
    ["synchronized final class C {}", "AggregateDeclaration(synchronized, final, C, DeclarationBlock())"],
    ["alias F = R(A);", "AliasDeclaration(AliasBinding(F, FunctionType(R, ParameterList(Parameter(A)))))"],
    ["enum E : T;", "EnumDeclaration(E, T)"],
    ["delete a.b;", "ExpressionStatement(Unary[delete](Member(a, b)))"],
    ["a.delete(body);", "ExpressionStatement(Call(Member(a, delete), body))"],
  ])("%s", (code, expected) => {
    expect(statements(code)).toEqual([expected]);
  });

  test.each([
    ["void f((A, B));", "TupleType(A, B)"],
    ["void f((A a, B b));", "TuplePattern(Binding(A, a), Binding(B, b))"],
    ["void f(@value (A, B) c);", "AtAttribute(value), TupleType(A, B), c"],
    ["void f(@value(A, B) T c);", "AtAttribute(Call(value, A, B)), T, c"],
    ["void f(T[] a = b...);", "ArrayType(T), a, b"],
  ])("%s", (code, parameter) => {
    expect(declarations(code)).toEqual([`FunctionDeclaration(void, f, ParameterList(Parameter(${parameter})))`]);
  });

  test("a lone name is a literal's parameter, but a function's type", () => {
    const [declared, literal] = statementNodes("void f(a); auto g = (a) => 1;").nodes;
    expect(declared.parameters.parameters[0]).toMatchObject({ type: { name: "a" }, name: undefined });
    expect(literal.declarators[0].initializer.parameters.parameters[0]).toMatchObject({
      type: undefined,
      name: { name: "a" },
    });
  });
});

describe("where items end", () => {
  test.each([
    ["if (a) {} (b, c) = d;", ["IfStatement", "ExpressionStatement"]],
    ["() @trusted {}(); {} *p = 1;", ["ExpressionStatement", "BlockStatement", "ExpressionStatement"]],
    ["if (a) () {}(); else cast(void) (x) {}(1); b;", ["IfStatement", "ExpressionStatement"]],
    ["do while (a) {} while (b); while (c) {}", ["DoStatement", "WhileStatement"]],
    ["if (a) {} do {} while (b);", ["IfStatement", "DoStatement"]],
    ["void f() return in {} out (r) {} do {} g();", ["FunctionDeclaration", "ExpressionStatement"]],
    ["auto a = new class B {}; struct S {} end:", ["VariableDeclaration", "AggregateDeclaration", "LabeledStatement"]],
    [
      "case a ? b : c: d; goto case; case 1: .. case 2: default: break; e;",
      ["CaseStatement", "CaseStatement", "DefaultStatement", "ExpressionStatement"],
    ],
    ["static foreach (x; y) case x: a; b; default:", ["StaticForeach", "DefaultStatement"]],
  ])("%s", (code, kinds) => {
    expect(statementNodes(code).nodes.map((node) => node.kind)).toEqual(kinds);
  });

  test("labels are items, and other colons are not", () => {
    const code = "@a: version (X) private: class C(T) : B {} int x : 1; import a : b; static if (c) {} else: int y;";
    expect(declarations(code).map((item) => item.slice(0, 9))).toEqual([
      "Attribute",
      "Condition",
      "Aggregate",
      "VariableD",
      "ImportDec",
      "Condition",
      "VariableD",
    ]);
  });

  test("an item is parsed only when it is read", () => {
    const { module } = parse(new Source("int a = ; int b;"));
    expect(module.items.slots[1].node).toMatchObject({ kind: "VariableDeclaration", start: 10, end: 16 });
    expect(() => module.items.slots[0].node).toThrow("expected an expression");
  });

  test("a long array literal has the same elements as a short one", () => {
    const elements = Array.from({ length: 300 }, (_, index) => `${index}: -a`);
    expect(expression(`[${elements.join(", ")},]`)).toBe(
      `ArrayLiteral(${elements.map((_, index) => `KeyValue(${index}, Unary[-](a))`).join(", ")})`,
    );
  });
});
