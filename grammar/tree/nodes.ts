import type { Attribute } from "./attributes.js";
import type { NodeOfKind } from "./base.js";
import type { DeclarationPart, Module } from "./declarations.js";
import type { Expression, ExpressionPart } from "./expressions.js";
import type { ExtensionPart } from "./extensions.js";
import type { FunctionPart } from "./functions.js";
import type { Statement, StatementPart } from "./statements.js";
import type { Type } from "./types.js";

export type Node =
  | Module
  | Statement
  | Expression
  | Type
  | Attribute
  | DeclarationPart
  | FunctionPart
  | StatementPart
  | ExpressionPart
  | ExtensionPart;

export type NodeKind = Node["kind"];

type NodesByKind = { [N in Node as N["kind"]]: N };
export type NodeOf<Kind extends NodeKind> = NodesByKind[Kind];

/** What a node holds besides its kind and its place. */
export type FieldsOf<Kind extends NodeKind> = Omit<NodeOf<Kind>, keyof NodeOfKind<Kind>>;
