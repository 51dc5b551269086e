/**
 * Whether a type still serves the programs of an old one. Plain assignability would not do: it takes the two
 * versions of a class to differ, and lets a method narrow its arguments.
 */
import ts from "typescript";

/** Whether values go in from a program, or come out to it. */
type Flow = "in" | "out";

/** Where in a type the fault is, and what it is. */
type Fault = string | undefined;

const within = (place: string, fault: Fault): Fault => fault && place + fault;

function firstOf<T>(items: readonly T[], find: (item: T, index: number) => Fault): Fault {
  for (const [index, item] of items.entries()) {
    const fault = find(item, index);
    if (fault) return fault;
  }
  return undefined;
}

/** None, if any candidate has none. */
function leastOf<T>(candidates: readonly T[], find: (item: T) => Fault, ifEmpty: string): Fault {
  const faults = candidates.map(find);
  return faults.includes(undefined) ? undefined : (faults[0] ?? ifEmpty);
}

const isOptional = (symbol: ts.Symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);

const isPublic = ({ valueDeclaration: node, name }: ts.Symbol) =>
  !name.startsWith("#") &&
  !(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

/** What `Omit` and its like make of our types is still ours. */
const isForeign = (symbol: ts.Symbol | undefined) =>
  symbol !== undefined &&
  !(symbol.flags & ts.SymbolFlags.TypeLiteral) &&
  (symbol.declarations?.[0]?.getSourceFile().fileName.includes("/node_modules/") ?? false);

const isCompound = ({ flags }: ts.Type) =>
  flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);

/** Results that have generic methods go on for ever. */
const deepest = 12;

export class Comparison {
  private readonly known = new Map<ts.Type, Map<ts.Type, Partial<Record<Flow, Fault>>>>();
  private depth = 0;

  constructor(private readonly checker: ts.TypeChecker) {}

  faultIn(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    if (old === now || this.depth > deepest) return undefined;
    const row = this.known.get(old) ?? new Map<ts.Type, Partial<Record<Flow, Fault>>>();
    const faults = row.get(now) ?? {};
    this.known.set(old, row.set(now, faults));
    if (flow in faults) return faults[flow];
    faults[flow] = undefined; // for a type that mentions itself
    this.depth++;
    faults[flow] = this.compare(old, now, flow);
    this.depth--;
    return faults[flow];
  }

  private compare(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    const { checker } = this;
    const [given, taken] = flow === "in" ? [old, now] : [now, old];
    const unless = (holds: boolean) =>
      holds ? undefined : ` was ${checker.typeToString(old)}, and is ${checker.typeToString(now)}`;
    const either = old.flags | now.flags;
    if (either & ts.TypeFlags.TypeParameter)
      return flow === "in" ? this.faultIn(this.boundOf(old), this.boundOf(now), flow) : undefined;
    if (either & ts.TypeFlags.Conditional) return undefined; // until it is instantiated
    if (either & ts.TypeFlags.Union) return unless(!this.compareUnions(given, taken, flow));
    if (old.isLiteral() && now.isLiteral()) return unless(old.value === now.value);
    if (!isCompound(old) || !isCompound(now))
      return unless(checker.isTypeAssignableTo(given, taken));

    const [before, after] = [old.getSymbol(), now.getSymbol()];
    const areArrays = checker.isArrayType(old) && checker.isArrayType(now);
    if (areArrays || (isForeign(before) && before === after)) {
      const argumentsOf = (type: ts.Type) => checker.getTypeArguments(type as ts.TypeReference);
      return firstOf(argumentsOf(old), (type, k) =>
        this.faultIn(type, argumentsOf(now)[k] ?? type, flow),
      );
    }
    if (isForeign(before) || isForeign(after))
      return unless(checker.isTypeAssignableTo(given, taken));
    // A program can have had an instance only from us.
    if (flow === "in" && after && after.flags & ts.SymbolFlags.Class)
      return unless(before?.name === after.name);
    return (
      this.compareForeignParts(old, now, flow) ??
      this.compareProperties(old, now, flow) ??
      this.compareSignatures(old, now, flow)
    );
  }

  /** Such as the array in `number[] & { rcond: number }`, whose own properties say nothing. */
  private compareForeignParts(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    const partsOf = (type: ts.Type) => (type.isIntersection() ? type.types : [type]);
    return firstOf(
      partsOf(old).filter((part) => isForeign(part.getSymbol())),
      (part) => leastOf(partsOf(now), (other) => this.faultIn(part, other, flow), " is empty"),
    );
  }

  private boundOf(type: ts.Type): ts.Type {
    if (!(type.flags & ts.TypeFlags.TypeParameter)) return type;
    return type.getConstraint() ?? this.checker.getUnknownType();
  }

  /** A result that is one of some words or numbers may gain more. */
  private compareUnions(given: ts.Type, taken: ts.Type, flow: Flow): Fault {
    const membersOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
    const isOpen = flow === "out" && membersOf(taken).filter((type) => type.isLiteral()).length > 1;
    return firstOf(membersOf(given), (one) => {
      const against = (other: ts.Type) =>
        flow === "in" ? this.faultIn(one, other, flow) : this.faultIn(other, one, flow);
      return isOpen && one.isLiteral()
        ? undefined
        : leastOf(membersOf(taken), against, " is empty");
    });
  }

  private compareProperties(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    const { checker } = this;
    const isKept = (before: ts.Symbol): Fault => {
      const after = now.getProperty(before.name);
      if (!after || !isPublic(after)) return " is gone";
      return this.faultIn(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after), flow);
    };
    const isNeeded = (after: ts.Symbol) =>
      flow === "in" && !isOptional(after) && !old.getProperty(after.name);
    const own = (type: ts.Type) => type.getProperties().filter((p) => isPublic(p) && !isForeign(p));
    return (
      firstOf(own(old), (p) => within(`.${p.name}`, isKept(p))) ??
      firstOf(own(now), (p) => (isNeeded(p) ? `.${p.name} is now needed` : undefined))
    );
  }

  private compareSignatures(old: ts.Type, now: ts.Type, flow: Flow): Fault {
    return firstOf([ts.SignatureKind.Call, ts.SignatureKind.Construct], (kind) => {
      const forms = (type: ts.Type) => this.checker.getSignaturesOfType(type, kind);
      return firstOf(forms(old), (before) =>
        leastOf(forms(now), (after) => this.compareCalls(before, after, flow), " cannot be called"),
      );
    });
  }

  /** With a rest parameter of a tuple type spelt out. */
  private parametersOf(signature: ts.Signature) {
    const { checker } = this;
    return signature.parameters.flatMap((symbol) => {
      const [type, node] = [
        checker.getTypeOfSymbol(symbol),
        symbol.valueDeclaration as ts.ParameterDeclaration,
      ];
      if (!node.dotDotDotToken || !checker.isTupleType(type))
        return { name: symbol.name, type, isNeeded: !node.dotDotDotToken && !node.questionToken };
      const { minLength, labeledElementDeclarations: labels } = (type as ts.TupleTypeReference)
        .target;
      return checker.getTypeArguments(type as ts.TypeReference).map((each, k) => ({
        name: labels?.[k]?.name.getText() ?? String(k),
        type: each,
        isNeeded: k < minLength,
      }));
    });
  }

  private compareCalls(old: ts.Signature, now: ts.Signature, flow: Flow): Fault {
    const [before, after] = [this.parametersOf(old), this.parametersOf(now)];
    const [given, taken] = flow === "out" ? [before, after] : [after, before];
    const isKept = ({ name, type }: (typeof before)[number], k: number): Fault => {
      const place = after.findIndex((p) => p.name === name);
      if (place >= 0 && place !== k) return " has moved";
      const other = after[k];
      return other ? this.faultIn(type, other.type, flow === "in" ? "out" : "in") : " is gone";
    };
    return (
      firstOf(before, (p, k) => within(`(${p.name})`, isKept(p, k))) ??
      firstOf(taken, (p, k) =>
        p.isNeeded && !given[k]?.isNeeded ? `(${p.name}) is now needed` : undefined,
      ) ??
      (old.getReturnType().flags & ts.TypeFlags.Void
        ? undefined
        : within("()", this.faultIn(old.getReturnType(), now.getReturnType(), flow)))
    );
  }
}
