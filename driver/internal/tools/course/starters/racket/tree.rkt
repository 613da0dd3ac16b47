#lang racket/base
;; PASS_NAME: PASS_SUMMARY.
;;
;; README.md says what to do, and sexp.rkt has helpers. Check your work with: albsc course grade

(require racket/match "sexp.rkt")

;; Rewrites a program. So far, this only copies it.
(define (transform e)
  (match e
    [(list items ...) (map transform items)]
    [_ e]))

(module+ main
  (run (lambda (program) (show (transform program)))))
