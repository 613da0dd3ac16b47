#lang racket/base
;; An answer to desugar-strings, written from the Racket starter and its handout.

(require file/sha1 racket/match "sexp.rkt")

(define (character byte)
  (string->symbol (format "'\\x~a'" (bytes->hex-string (bytes byte)))))

(define (transform e)
  (match e
    [`(string ,(and text (or (? string?) (list (? string?) ...))))
     `(list-of chr ,@(map character (bytes->list (string-bytes text))))]
    [(list items ...) (map transform items)]
    [_ e]))

(module+ main
  (run (lambda (program) (show (transform program)))))
