#lang racket/base
;; Reading and printing dumps. You should not need to change this file.
;;
;; An S-expression is a list, a word or a string. Every word is a symbol, even 42, so that match can
;; take a form apart and no number loses a digit. A string keeps its escapes: string-bytes decodes it.

(require racket/list racket/port racket/string)
(provide head words string-bytes make-fresh refuse read-dump flat show run run-on-text)

(define token #px";[^\n]*|\"(?:[^\"\\\\]|\\\\.)*\"|[()]|[^\\s()\";]+")
(define width 100)

;; The keyword of a form: 'if for (if a b c). It is #f for a word.
(define (head e)
  (and (pair? e) (symbol? (car e)) (car e)))

;; Every word in e, from left to right.
(define (words e)
  (filter symbol? (flatten e)))

;; Decodes a string literal, which if it is long is a list of pieces.
(define (string-bytes e)
  (define (unescape _ code)
    (cond [(> (bytes-length code) 1) (bytes (string->number (bytes->string/latin-1 code #f 1) 16))]
          [(equal? code #"n") #"\n"]
          [(equal? code #"t") #"\t"]
          [else code]))
  (if (list? e)
      (apply bytes-append (map string-bytes e))
      (regexp-replace* #rx#"\\\\(x..|.)" (string->bytes/utf-8 e) unescape)))

;; A function from a stem, such as 'x, to a name that the program does not use, such as 'x.1.
;; It never gives the same name twice.
(define (make-fresh program)
  (define taken (for/hasheq ([word (words program)]) (values word #t)))
  (define counts (make-hash))
  (define (fresh stem)
    (hash-update! counts stem add1 0)
    (define name (string->symbol (format "~a.~a" stem (hash-ref counts stem))))
    (if (hash-ref taken name #f) (fresh stem) name))
  fresh)

;; Reports an error in the program that is being compiled, and stops. The arguments are format's.
(define (refuse form . arguments)
  (eprintf "error: ~a\n" (apply format form arguments))
  (exit 1))

;; Reads the one S-expression in text.
(define (read-dump text)
  (define (add item open) (cons (cons item (car open)) (cdr open)))
  (define open ; the lists that have begun, innermost first, each with its items reversed
    (for/fold ([open '(())]) ([raw (regexp-match* token (string->bytes/utf-8 text))])
      (define t (bytes->string/utf-8 raw))
      (cond [(string-prefix? t ";") open]
            [(string-prefix? t "\"") (add (substring t 1 (sub1 (string-length t))) open)]
            [(equal? t "(") (cons '() open)]
            [(and (equal? t ")") (pair? (cdr open))) (add (reverse (car open)) (cdr open))]
            [else (add (string->symbol t) open)])))
  (unless (= 1 (length open) (length (car open)))
    (raise-user-error "the input is not one S-expression: give it a .il file from samples"))
  (caar open))

;; Writes e on one line. A Racket number is written as a word.
(define (flat e)
  (cond [(list? e) (string-append "(" (string-join (map flat e)) ")")]
        [(string? e) (string-append "\"" e "\"")]
        [(symbol? e) (symbol->string e)]
        [else (number->string e)]))

;; Writes e, on several lines if it is long.
(define (show e [indent 0])
  (define line (flat e))
  (cond [(or (not (pair? e)) (<= (+ indent (string-length line)) width) (> indent width)) line]
        [else
         (define-values (atoms others) (splitf-at (cdr e) (lambda (item) (not (list? item)))))
         (define first-line (string-join (cons (show (car e) (+ indent 1)) (map flat atoms))))
         (define lines (for/list ([item others]) (show item (+ indent 2))))
         (define break (string-append "\n" (make-string (+ indent 2) #\space)))
         (string-append "(" (string-join (cons first-line lines) break) ")")]))

;; Reads a program from standard input, and writes the string that transform makes of it.
(define (run transform)
  (run-on-text (lambda (text) (transform (read-dump text)))))

;; Writes the string that transform makes of the text on standard input.
(define (run-on-text transform)
  (displayln (transform (port->string))))
