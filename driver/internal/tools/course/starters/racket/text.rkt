#lang racket/base
;; PASS_NAME: PASS_SUMMARY.
;;
;; README.md says what to do, and sexp.rkt has helpers. Check your work with: albsc course grade

(require "sexp.rkt")

;; The tree of a source text. So far, that is an empty program.
(define (parse source)
  '(program))

(module+ main
  (run-on-text (lambda (source) (show (parse source)))))
