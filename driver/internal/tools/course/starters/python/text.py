"""PASS_NAME: PASS_SUMMARY.

README.md says what to do, and sexp.py has helpers. Check your work with: albsc course grade
"""

from sexp import Expr, run_on_text, show


def parse(source: str) -> Expr:
    """Give the tree of a source text. So far, that is an empty program."""
    return ["program"]


if __name__ == "__main__":
    run_on_text(lambda source: show(parse(source)))
