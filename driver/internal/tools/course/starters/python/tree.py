"""PASS_NAME: PASS_SUMMARY.

README.md says what to do, and sexp.py has helpers. Check your work with: albsc course grade
"""

from sexp import Expr, run, show


def transform(e: Expr) -> Expr:
    """Rewrite a program. So far, this only copies it."""
    if isinstance(e, str):
        return e
    return [transform(item) for item in e]


if __name__ == "__main__":
    run(lambda program: show(transform(program)))
