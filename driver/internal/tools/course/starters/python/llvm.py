"""PASS_NAME: PASS_SUMMARY.

README.md says what to do, and sexp.py has helpers. Check your work with: albsc course grade
"""

from sexp import Expr, head, items, run

ENTRY_POINTS = """
define i32 @albsc_main() {
  ret i32 0
}

define void @albsc_release_globals() {
  ret void
}"""


def transform(program: Expr) -> str:
    """Give the LLVM IR of a program. So far, that builds and runs, but does nothing."""
    lines = [f"; to do: {head(top)} {items(top)[1]}" for top in items(program)[1:]]
    return "\n".join([*lines, ENTRY_POINTS])


if __name__ == "__main__":
    run(transform)
