"""Shows values in gdb as their source language writes them.

albsc -g puts this in the executable, followed by a call of register with the
shapes of the program's types: see shapes.go.
"""
import importlib
import json
import struct
from typing import Any, Dict, Iterator, List, Optional, Sequence, Tuple

gdb: Any = importlib.import_module("gdb")  # which exists only inside gdb

Shape = Dict[str, Any]
Word = Any  # an int or a float
Part = Tuple[str, Sequence[Word]]  # a value: its type and its words

FORMATS = {"bool": "B", "byte": "B", "int": "i", "long": "q",
           "flt": "f", "real": "d", "address": "Q"}
ESCAPES = {"\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\"}

# Offsets that runtime/c/albsc.h fixes.
TAG, CODE = 4, 8
LOW, HIGH, BUFFER_SLOTS = 8, 12, 24
LENGTH, ARRAY_SLOTS = 8, 16

DEEPEST = 20  # of values inside values


def load(scalar: str, address: int) -> Word:
    size = struct.calcsize(FORMATS[scalar])
    data = gdb.selected_inferior().read_memory(address, size)
    return struct.unpack(FORMATS[scalar], bytes(data))[0]


def quote(text: str, mark: str) -> str:
    def spell(c: str) -> str:
        plain = c if c.isprintable() else ascii(c)[1:-1]
        return "\\" + c if c == mark else ESCAPES.get(c, plain)
    return mark + "".join(map(spell, text)) + mark


def shortest_flt(x: float) -> str:
    for digits in range(1, 10):
        rounded = float(f"{x:.{digits}g}")
        if abs(rounded) < 2.0**128 - 2.0**103 and \
                struct.pack("f", rounded) == struct.pack("f", x):
            return repr(rounded)
    return repr(x)


def function_at(address: int) -> str:
    text, block = "<function>", gdb.block_for_pc(address)
    while block:  # outward, past what is inlined there
        if block.function:
            text = f"<function {block.function.name}>"
        block = block.superblock
    return text


class Writer:
    """Writes one value, with at most as many items as `print elements`."""

    def __init__(self, language: str, shapes: Dict[str, Shape]) -> None:
        self.language, self.shapes = language, shapes
        self.room: float = gdb.parameter("print elements") or float("inf")
        self.open: List[Part] = []  # the values that this one is inside

    def show(self, name: str, words: Sequence[Word]) -> str:
        shape = self.shapes[name]
        if shape["kind"] in FORMATS:
            return self.scalar(name, shape["kind"], words[0])
        if shape["kind"] != "tuple" and words[0] == 0:
            return "<no value yet>"
        if (name, words) in self.open or len(self.open) > DEEPEST:
            return "..."
        self.open.append((name, words))
        text = self.compound(name, shape, words)
        self.open.pop()
        return text

    def scalar(self, name: str, kind: str, word: Word) -> str:
        if kind == "bool":
            text = "true" if word & 1 else "false"
            return text.upper() if self.language == "ltcl" else text
        if name in ("chr", "Char"):
            return quote(chr(word), "'")
        if kind == "flt":
            return shortest_flt(word)
        return hex(word) if kind == "address" else repr(word)

    def compound(self, name: str, shape: Shape, words: Sequence[Word]) -> str:
        kind, word = shape["kind"], words[0] if words else 0
        if kind == "tuple":
            parts = list(self.split(shape.get("parts", []), words))
            if parts and "unboxed" in self.shapes[parts[0][0]]:
                return self.data(parts[0][0], word, parts[1:])
            return f"({self.join(iter(parts))})"
        if kind == "data":
            return self.data(name, word, [])
        if kind == "fn":
            return function_at(load("address", word + CODE))
        item = shape["parts"][0]
        if kind == "cell":
            return self.show(*self.read(item, word + ARRAY_SLOTS, [0]))
        if kind == "array":
            items = (self.read(item, word + ARRAY_SLOTS + 8 * i, [0])
                     for i in range(load("int", word + LENGTH)))
            return f"[{self.join(items)}]"
        if kind == "list":
            slots = range(words[1], words[1] + words[2])
        else:
            slots = range(load("int", word + LOW), load("int", word + HIGH))
        return self.sequence(item, (
            self.read(item, word + BUFFER_SLOTS + shape.get("size", 0) * i,
                      shape.get("offsets", [])) for i in slots))

    def read(self, name: str, base: int, offsets: Sequence[int]) -> Part:
        scalars = self.shapes[name]["words"]
        return name, [load(s, base + at) for s, at in zip(scalars, offsets)]

    def split(self, names: List[str], words: Sequence[Word]) -> Iterator[Part]:
        for name in names:
            width = len(self.shapes[name]["words"])
            yield name, words[:width]
            words = words[width:]

    def take(self, items: Iterator[Part]) -> Iterator[Optional[Part]]:
        """Gives the items that there is room for, then None if any is left."""
        for item in items:
            if self.room <= 0:
                yield None
                return
            self.room -= 1
            yield item

    def join(self, items: Iterator[Part]) -> str:
        return ", ".join(self.show(*item) if item else "..."
                         for item in self.take(items))

    def sequence(self, item: str, items: Iterator[Part]) -> str:
        is_bytes = self.shapes[item]["kind"] == "byte"
        if not is_bytes and item != "Char":
            return f"[{self.join(items)}]"
        taken = list(self.take(items))
        codes = [part[1][0] for part in taken if part]
        text = bytes(codes).decode(errors="replace") if is_bytes \
            else "".join(map(chr, codes))
        return quote(text, '"') + ("..." if None in taken else "")

    def match(self, name: str, word: int) -> Tuple[str, List[Part]]:
        """Gives the case of a value of a data type, and its fields."""
        is_immediate = word & 1
        tag = (word & 0xffffffff) >> 1 if is_immediate \
            else load("int", word + TAG) & 0xffff
        cases = self.shapes[name]["cases"]
        for case in sorted(cases, key=lambda c: bool(c["representation"] == "nested")):
            if case["tag"] == tag or case["representation"] == "nested":
                break
        else:
            raise ValueError("no case has this tag")
        parts = case.get("parts", [])
        if case["representation"] in ("bare", "nested"):
            words = [word]
        elif is_immediate:
            words = [(word >> 32) - (word >> 63 << 32)]
        else:
            scalars = [s for p in parts for s in self.shapes[p]["words"]]
            words = [load(s, word + at)
                     for s, at in zip(scalars, case.get("offsets", []))]
        return case["name"], list(self.split(parts, words))

    def data(self, name: str, word: int, beside: List[Part]) -> str:
        case, fields = self.match(name, word)
        if case == self.shapes[name].get("unboxed"):
            fields = beside
        if self.language == "lcases":
            return self.lcases_value(name, word, case, fields)
        if self.language == "ltcl" and name.startswith("data value"):
            return self.ltcl_value(case, fields)
        return f"{case}({self.join(iter(fields))})" if fields else case

    def ltcl_value(self, case: str, fields: List[Part]) -> str:
        if case in ("null", "builtin"):
            return case.upper()
        text = self.show(*fields[-1])
        return "CLOSURE " + text if case == "closure" else text

    def lcases_value(self, name: str, word: int,
                     case: str, fields: List[Part]) -> str:
        cases = {c["name"]: c for c in self.shapes[name]["cases"]}
        if name.startswith("data Memo<"):
            return self.show(*fields[0]) if fields else "<not evaluated yet>"
        if "non_empty_l" in cases:
            item = cases["non_empty_l"]["parts"][0]
            return self.sequence(item, self.links(name, word))
        if len(fields) == 1:
            return f"{case}:{self.show(*fields[0])}"
        label = "" if case == "tuple" else case + ":"
        return f"{label}({self.join(iter(fields))})" if fields else case

    def links(self, name: str, word: int) -> Iterator[Part]:
        while fields := self.match(name, word)[1]:
            yield fields[0]
            word = fields[1][1][0]


class Printer:
    def __init__(self, writer: Writer, name: str, value: Any) -> None:
        self.writer, self.name, self.value = writer, name, value

    def to_string(self) -> str:
        scalars = self.writer.shapes[self.name]["words"]
        members = [self.value]
        if self.value.type.code == gdb.TYPE_CODE_STRUCT:
            fields = self.value.type.fields()[-len(scalars):]
            members = [self.value[field.name] for field in fields]
        if any(member.is_optimized_out for member in members):
            return "<optimized out>"
        words = [float(member) if scalar in ("flt", "real") else int(member)
                 for member, scalar in zip(members, scalars)]
        try:
            return self.writer.show(self.name, words)
        except (gdb.MemoryError, ValueError, IndexError, OverflowError):
            return "<freed>"


def prefer_source(program: Any, point: Any) -> None:
    """Keeps `break main` out of the C function that has the same name."""
    places = getattr(point, "locations", [])  # which came with gdb 13
    files = [gdb.find_pc_line(place.address).symtab for place in places]
    in_source = [bool(file) and file.objfile == program for file in files]
    for place, wanted in zip(places, in_source):
        if place.enabled and not wanted and any(in_source):
            place.enabled = False


def register(language: str, table: str) -> None:
    shapes: Dict[str, Shape] = json.loads(table)

    def choose(value: Any) -> Optional[Printer]:
        name = value.type.name
        if name not in shapes or name in ("int", "long"):
            return None
        return Printer(Writer(language, shapes), name, value)

    program = gdb.current_objfile()
    program.pretty_printers.append(choose)
    for event in gdb.events.breakpoint_created, gdb.events.breakpoint_modified:
        event.connect(lambda point: prefer_source(program, point))
