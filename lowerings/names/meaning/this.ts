import type { Path } from "../../path.js";
import { basesOf } from "../lookup/aggregates.js";
import type { Context } from "../model/definitions.js";
import type { Meaning, Qualifier } from "../model/meanings.js";
import { defineAggregate } from "../scopes/definitions.js";
import { surroundingsOf } from "../scopes/items.js";
import { isMeantForMixing } from "../scopes/mixin-templates.js";
import { ownerOf } from "../scopes/structure.js";
import { aggregateType } from "./definitions.js";
import { qualified, qualifiersIn, SOME_VALUE, valueOf } from "./types.js";

/** `this` has the qualifiers of the method that it is in. There is no result outside an aggregate. */
export function meaningOfThis(at: Path, context: Context): Meaning | undefined {
  let qualifiers: readonly Qualifier[] = [];
  for (let owner = ownerOf(at); owner; owner = ownerOf(owner)) {
    if (owner.is("AggregateDeclaration", "NewAnonymousClass")) {
      return valueOf(qualified(aggregateType(defineAggregate(owner, context)), qualifiers));
    }
    if (owner.is("FunctionDeclaration")) {
      const { attributes } = surroundingsOf(owner, context.module, "scope");
      qualifiers = qualifiersIn([...attributes, ...owner.node.trailingAttributes]);
    } else if (owner.is("Invariant")) {
      qualifiers = ["const"];
    } else if (owner.node === context.mixedInBy?.template) {
      const self = meaningOfThis(context.mixedInBy.path, context.mixedInBy.context);
      return self?.kind === "value" ? valueOf(qualified(self.type, qualifiers)) : self;
    } else if (isMeantForMixing(owner, context.module)) {
      return SOME_VALUE;
    }
  }
  return undefined;
}

export function meaningOfSuper(at: Path, context: Context): Meaning {
  const self = meaningOfThis(at, context);
  if (self?.kind !== "value" || self.type.kind !== "aggregate") return SOME_VALUE;
  const base = basesOf(self.type.definition).at(0);
  const isInterface = base?.kind === "aggregate" && base.keyword === "interface";
  return base && !isInterface ? valueOf(qualified(base, self.type.qualifiers)) : SOME_VALUE;
}
