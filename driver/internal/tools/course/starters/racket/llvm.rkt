#lang racket/base
;; PASS_NAME: PASS_SUMMARY.
;;
;; README.md says what to do, and sexp.rkt has helpers. Check your work with: albsc course grade

(require racket/string "sexp.rkt")

(define entry-points "
define i32 @albsc_main() {
  ret i32 0
}

define void @albsc_release_globals() {
  ret void
}")

;; The LLVM IR of a program. So far, that builds and runs, but does nothing.
(define (transform program)
  (define lines
    (for/list ([top (cdr program)])
      (format "; to do: ~a ~a" (head top) (flat (cadr top)))))
  (string-join (append lines (list entry-points)) "\n"))

(module+ main
  (run transform))
