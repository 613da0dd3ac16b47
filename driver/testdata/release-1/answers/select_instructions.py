"""An answer to select-instructions, written from the Python starter and its handout.

It always calls the runtime, gives every part of an object 8 bytes, and keeps variables in allocas.
"""

import re
import struct

from sexp import Expr, head, items, run, string_bytes, word

Value = tuple[str, str]  # an LLVM type, and an operand of it
REF, WINDOW = "i8*", "{ i8*, i32 }"
NOTHING = ("void", "")
SCALARS = {"bool": "i1", "byte": "i8", "int": "i32", "flt": "float"}
ARITHMETIC = {"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem", "-and": "and", "-or": "or"}
ORDERS = {"=": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}
CASTS = {"bool->int": "zext", "byte->int": "zext", "int->byte": "trunc", "int->flt": "sitofp", "flt->int": "fptosi"}
CALLS = {"write-byte": "void", "write-int": "void", "write-flt": "void", "write-bytes": "void", "read-byte": "i32",
         "read-bytes": REF, "argument-count": "i32", "argument-bytes": REF, "retain": "void", "release": "void"}


def parts(t: Expr) -> list[str]:
    """Give the LLVM types of the words that a value of type t is made of."""
    if isinstance(t, str):
        return [SCALARS[t]]
    return [p for item in t[1:] for p in parts(item)] if head(t) in ("tuple", "unit") else [REF]


def together(types: list[str]) -> str:
    return "void" if not types else types[0] if len(types) == 1 else "{ " + ", ".join(types) + " }"


def offsets(types: list[str]) -> list[int]:
    """Place each part of an object, the counted ones first."""
    order = sorted(range(len(types)), key=lambda i: types[i] != REF)
    return [8 * order.index(i) for i in range(len(types))]


def slot_bytes(types: list[str]) -> int:
    return 1 if types == ["i8"] else 8 * len(types)


def i32(n: int) -> Value:
    return "i32", str(n)


def typed(*values: Value) -> str:
    return ", ".join(f"{t} {v}" for t, v in values)


class Module:
    """Translates one program."""

    def __init__(self, tops: list[Expr]) -> None:
        self.tops = {(head(top) == "function", word(items(top)[1])): items(top) for top in tops}
        self.preamble = {"@spills = internal global [256 x i64] zeroinitializer"}
        self.lines: list[str] = []
        self.variables: dict[str, Expr] = {}
        self.points: dict[str, list[Expr]] = {}

    def emit(self, result: str, instruction: str) -> Value:
        name = f"%t{len(self.lines)}"
        self.lines.append(instruction if result == "void" else f"{name} = {instruction}")
        return result, name

    def runtime(self, result: str, name: str, *args: Value) -> Value:
        args = tuple(self.emit("i32", f"zext {typed(a)} to i32") if a[0] in ("i1", "i8") else a for a in args)
        self.preamble.add(f"declare {result} @albsc_{name}({', '.join(t for t, _ in args)})")
        return self.emit(result, f"call {result} @albsc_{name}({typed(*args)})")

    def text(self, data: bytes) -> Value:
        name, array = f"@text{len(self.preamble)}", f"[{len(data)} x i8]"
        self.preamble.add(f'{name} = private constant {array} c"' + "".join(f"\\{b:02X}" for b in data) + '"')
        return REF, f"bitcast ({array}* {name} to i8*)"

    def address(self, t: str, base: Value, offset: int | str) -> str:
        place = self.emit(REF, f"getelementptr i8, {typed(base)}, i32 {offset}")
        return self.emit(t + "*", f"bitcast {typed(place)} to {t}*")[1]

    def load(self, t: str, address: str) -> Value:
        return self.emit(t, f"load {t}, {t}* {address}")

    def store(self, value: Value, address: str) -> Value:
        return self.emit("void", f"store {typed(value)}, {value[0]}* {address}")

    def fill(self, base: Value, at: int, values: list[Value]) -> None:
        for value, offset in zip(values, offsets([t for t, _ in values])):
            self.store(value, self.address(value[0], base, at + offset))

    def fetch(self, base: Value, at: int, types: list[str]) -> list[Value]:
        return [self.load(t, self.address(t, base, at + offset)) for t, offset in zip(types, offsets(types))]

    def slot(self, buffer: Value, index: Value, types: list[str]) -> Value:
        offset = self.emit("i32", f"mul {typed(index)}, {slot_bytes(types)}")
        return REF, self.address("i8", buffer, offset[1])

    def split(self, value: Value) -> list[Value]:
        if not value[0].startswith("{"):
            return [] if value[0] == "void" else [value]
        return [self.emit(t, f"extractvalue {typed(value)}, {i}") for i, t in enumerate(value[0][2:-2].split(", "))]

    def bind(self, binders: list[Expr], values: list[Value]) -> None:
        for binder, value in zip(binders, values):
            self.store(value, f'%"{items(binder)[0]}"')

    def atom(self, e: Expr) -> Value:
        if isinstance(e, list):  # inside a constant, which owns what it holds
            [value] = self.values(e)
            if head(e) == "global" and value[0] == REF:
                self.runtime("void", "retain", value)
            return value
        if e in self.variables:
            return self.load(parts(self.variables[e])[0], f'%"{e}"')
        if e in ("true", "false"):
            return "i1", e
        if e.endswith("f"):
            single = struct.unpack("f", struct.pack("f", float(e[:-1])))[0]
            return "float", "0x" + struct.pack(">d", single).hex()
        return ("i8", e[:-1]) if e.endswith("b") else ("i32", e)

    def signature(self, name: str) -> tuple[str, str]:
        _, _, params, result, _ = self.tops[True, name]
        return together(parts(result)), ", ".join(parts(items(param)[1])[0] for param in items(params))

    def call(self, e: list[Expr], marker: str) -> Value:
        if head(e) == "call":
            result, code, args = self.signature(word(e[1]))[0], f'@"fn.{e[1]}"', [self.atom(a) for a in e[2:]]
        else:
            result, args = together(parts(items(self.variables[word(e[1])])[2])), [self.atom(a) for a in e[1:]]
            code = self.fetch(args[0], 8, [f"{result} ({', '.join(t for t, _ in args)})*"])[0][1]
        return self.emit(result, f"{marker} call tailcc {result} {code}({typed(*args)})")

    def scalar(self, op: str, args: list[Value]) -> Value:
        if op in CASTS:
            to = SCALARS[op.split("->")[1]]
            return self.emit(to, f"{CASTS[op]} {typed(*args)} to {to}")
        t, (kind, name) = args[0][0], re.findall("(bool|byte|int|flt)(.*)", op)[0]
        if name == "-not":
            return self.emit(t, f"xor {typed(*args)}, true")
        if name == "-negate":
            return self.emit(t, f"fneg {typed(*args)}" if kind == "flt" else f"sub i32 0, {args[0][1]}")
        operands = f"{typed(args[0])}, {args[1][1]}"
        if name in ORDERS and kind == "flt":
            return self.emit("i1", f"fcmp {'u' if name == '!=' else 'o'}{ORDERS[name]} {operands}")
        if name in ORDERS:
            sign = "" if name in ("=", "!=") else "s" if kind == "int" else "u"
            return self.emit("i1", f"icmp {sign}{ORDERS[name]} {operands}")
        if kind == "int" and name in "/%":  # in 64 bits, the lowest int by -1 is defined
            a, b = (self.emit("i64", f"sext {typed(arg)} to i64") for arg in args)
            wide = self.emit("i64", f"s{ARITHMETIC[name]} {typed(a)}, {b[1]}")
            return self.emit(t, f"trunc {typed(wide)} to i32")
        return self.emit(t, f"{'f' if kind == 'flt' else ''}{ARITHMETIC[name]} {operands}")

    def operate(self, op: str, operands: list[Expr]) -> list[Value]:
        """Translate a form whose operands are all values."""
        args = [self.atom(a) for a in operands]
        if op in ("tuple", "unit"):
            return args
        if op in CALLS:
            return self.split(self.runtime(CALLS[op], op.replace("-", "_"), *args))
        if op == "buffer-end":
            return self.fetch(args[0], 12, ["i32"])
        if op == "buffer-get":
            types = parts(items(self.variables[word(operands[0])])[1])
            return self.fetch(self.slot(args[0], args[1], types), 24, types)
        if op == "buffer-concat":
            return self.split(self.runtime(WINDOW, "concat", *args))
        if op in ("buffer-push-front", "buffer-push-back"):
            buffer, start = self.split(self.runtime(WINDOW, "push_" + op.split("-")[2], *args[:3]))
            index = start if op.endswith("front") else self.emit("i32", f"add {typed(start)}, {args[2][1]}")
            self.fill(self.slot(buffer, index, [t for t, _ in args[3:]]), 24, args[3:])
            return [buffer, start]
        if op == "make-cell":
            return [self.runtime(REF, "array", i32(1), args[0], i32(1))]
        if op == "cell-get":
            return self.fetch(args[0], 16, [REF])
        if op == "cell-set":
            old = self.fetch(args[0], 16, [REF])
            self.fill(args[0], 16, args[1:])
            return self.split(self.runtime("void", "release", *old))
        return [self.scalar(op, args)]

    def values(self, e: Expr) -> list[Value]:
        """Translate an expression or a statement that goes on to the next."""
        if isinstance(e, str):
            return [self.atom(e)]
        op, spills = head(e), (REF, "bitcast ([256 x i64]* @spills to i8*)")
        if op in ("call", "call-closure"):
            return self.split(self.call(e, "notail"))
        if op == "global":
            return [self.load(parts(self.tops[False, word(e[1])][2])[0], f'@"global.{e[1]}"')]
        if op == "unspill":
            return self.fetch(spills, 8 * int(word(e[1])), parts(e[2]))
        if op == "text-buffer":
            data = string_bytes(e[1])
            return [self.runtime(REF, "text_buffer", self.text(data), i32(len(data)))]
        if op == "buffer":
            types, args = parts(e[1]), [self.atom(a) for a in e[2:]]
            slots, size, counted = len(args) // len(types), slot_bytes(types), types.count(REF)
            buffer = self.runtime(REF, "buffer", i32(slots), i32(size), i32(counted), i32(min(counted, 1)))
            for i in range(slots):
                self.fill(buffer, 24 + i * size, args[i * len(types):][:len(types)])
            return [buffer]
        if op == "make-closure":
            args = [self.atom(a) for a in e[2:]]
            closure = self.runtime(REF, "allocate", i32(2 + len(args)), i32(65000), i32(sum(t == REF for t, _ in args)))
            self.fill(closure, 8, [("{} ({})*".format(*self.signature(word(e[1]))), f'@"fn.{e[1]}"')])
            self.fill(closure, 16, args)
            return [closure]
        if op in ("let", "do"):
            self.bind(e[1:-1], self.values(e[-1]))
        elif op == "set-global":
            self.store(self.atom(e[2]), f'@"global.{e[1]}"')
        elif op == "spill":
            self.fill(spills, 8 * int(word(e[1])), [self.atom(e[2])])
        elif op == "open-closure":
            self.bind(e[2:], self.fetch(self.atom(e[1]), 16, [parts(items(binder)[1])[0] for binder in e[2:]]))
        elif op == "check":
            self.lines.append(f"{self.branch(e[1], None, e[2])}:")
        else:
            return self.operate(op, e[1:])
        return []

    def branch(self, test: Expr, then: Expr | None, otherwise: Expr) -> str:
        condition, n = self.atom(test), len(self.lines)
        self.lines += [f"br {typed(condition)}, label %yes{n}, label %no{n}", f"no{n}:"]
        self.tail(otherwise)
        if then is not None:
            self.lines.append(f"yes{n}:")
            self.tail(then)
        return f"yes{n}"

    def fail(self, e: list[Expr]) -> None:
        placed = isinstance(e[1], str) and e[1].startswith("@")
        line, column = word(e[1])[1:].split(":") if placed else ("0", "0")
        message, args = string_bytes(e[1 + placed]).replace(b"%", b"%%"), []
        for t, v in [self.atom(a) for a in e[2 + placed:]]:
            message = message.replace(b"{}", {"i1": b"%b", "i8": b"%c", "i32": b"%i", "float": b"%f"}[t], 1)
            wide, how = ("double", "fpext") if t == "float" else ("i32", "bitcast" if t == "i32" else "zext")
            args.append(self.emit(wide, f"{how} {t} {v} to {wide}"))
        self.preamble.add("declare void @albsc_fail(i32, i32, i8*, ...)")
        operands = typed(("i32", line), ("i32", column), self.text(message + b"\0"), *args)
        self.lines += [f"call void (i32, i32, i8*, ...) @albsc_fail({operands})", "unreachable"]

    def tail(self, e: Expr) -> None:
        """Translate an expression that ends its point."""
        op, form = head(e), [] if isinstance(e, str) else e
        if op == "block":
            for statement in form[1:-1]:
                self.values(statement)
            self.tail(form[-1])
        elif op == "if":
            self.branch(form[1], form[2], form[3])
        elif op == "jump":
            self.bind(self.points[word(form[1])], [self.atom(a) for a in form[2:]])
            self.lines.append(f'br label %"point.{form[1]}"')
        elif op == "fail":
            self.fail(form)
        else:
            result = self.call(form, "musttail") if op in ("call", "call-closure") else self.pack(self.values(e))
            self.lines.append("ret void" if result[0] == "void" else f"ret {typed(result)}")

    def pack(self, values: list[Value]) -> Value:
        if len(values) < 2:
            return values[0] if values else NOTHING
        result = together([t for t, _ in values]), "undef"
        for i, value in enumerate(values):
            result = self.emit(result[0], f"insertvalue {typed(result, value)}, {i}")
        return result

    def declare(self, e: Expr) -> None:
        if isinstance(e, str):
            return
        binders = {"let": e[1:-1], "open-closure": e[2:]}.get(head(e), [])
        for name, t in map(items, items(e[2]) if head(e) in ("function", "point") else binders):
            self.variables[word(name)] = t
            self.lines.append(f'%"{name}" = alloca {parts(t)[0]}')
        for item in e:
            self.declare(item)

    def function(self, e: list[Expr]) -> None:
        params, points = items(e[2]), [items(point) for point in items(e[4])[1:]]
        args = [(parts(items(param)[1])[0], f"%a{i}") for i, param in enumerate(params)]
        self.lines.append(f'define internal tailcc {together(parts(e[3]))} @"fn.{e[1]}"({typed(*args)}) {{')
        self.variables, self.points = {}, {word(point[1]): items(point[2]) for point in points}
        self.declare(e)
        self.bind(params, args)
        self.tail(["jump", points[0][1]])
        for _, label, _, body in points:
            self.lines.append(f'"point.{label}":')
            self.tail(body)
        self.lines.append("}")

    def translate(self) -> str:
        data = [top for top in self.tops.values() if head(top) != "function"]
        self.lines.append("define i32 @albsc_main() {")
        for top in data:
            t = parts(top[2])[0]
            first = "inttoptr (i64 1 to i8*)" if t == REF else "zeroinitializer"
            self.preamble.add(f'@"global.{top[1]}" = internal global {t} {first}')
            if head(top) == "constant":
                self.values(["set-global", top[1], top[3]])
        self.lines += [f"ret {typed(self.call(['call', 'program-start'], 'notail'))}", "}"]
        self.lines.append("define void @albsc_release_globals() {")
        for top in data:
            if parts(top[2]) == [REF]:
                self.runtime("void", "release", *self.values(["global", top[1]]))
        self.lines += ["ret void", "}"]
        for top in self.tops.values():
            if head(top) == "function":
                self.function(top)
        return "\n".join(sorted(self.preamble) + self.lines)


if __name__ == "__main__":
    run(lambda program: Module(items(program)[1:]).translate())
