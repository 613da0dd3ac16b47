; The functions that a program in ltcl may call. link-library copies in those that it does call.
; No match over all values has an else, so this file stops being Core if a type is added and forgotten here.
(program
  ; Each program's own value takes the place of this one, and the type of its closures' code that of (fn () ...).
  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (list byte))
    (case closure long (fn () (data value))))
  (global closures-made long mutable)

  (function print-value ((value (data value))) (unit)
    (block
      (do
        (match value
          (case null () (write-text (text "NULL")))
          (case boolean ((truth bool)) (if truth (write-text (text "TRUE")) (write-text (text "FALSE"))))
          (case number ((number int)) (write-int number))
          (case builtin ((index int)) (write-text (text "BUILTIN")))
          (case array ((items (array (data value)))) (write-text (text "ARRAY")))
          (case string ((identity.1 long) (bytes (list byte))) (write-text bytes))
          (case closure ((identity.2 long) (code (fn () (data value)))) (write-text (text "CLOSURE")))))
      (write-byte 10b)))

  ; The words for each type in an error. Where the type is known, they go straight into the message.
  (function describe-value ((value (data value))) (list byte)
    (match value
      (case null () (text "null"))
      (case boolean ((truth bool)) (text "a boolean"))
      (case number ((number int)) (text "a number"))
      (case builtin ((index int)) (text "a built-in"))
      (case array ((items (array (data value)))) (text "an array"))
      (case string ((identity.1 long) (bytes (list byte))) (text "a string"))
      (case closure ((identity.2 long) (code (fn () (data value)))) (text "a closure"))))

  (function same-values ((left (data value)) (right (data value))) bool
    (match left
      (case null () (match right (case null () true) (else false)))
      (case boolean ((a.1 bool)) (match right (case boolean ((b.1 bool)) (bool= a.1 b.1)) (else false)))
      (case number ((a.2 int)) (match right (case number ((b.2 int)) (int= a.2 b.2)) (else false)))
      (case builtin ((a.3 int)) (match right (case builtin ((b.3 int)) (int= a.3 b.3)) (else false)))
      (case array ((a.4 (array (data value))))
        (match right (case array ((b.4 (array (data value)))) (array-same a.4 b.4)) (else false)))
      (case string ((a.5 long) (bytes.1 (list byte)))
        (match right (case string ((b.5 long) (bytes.2 (list byte))) (long= a.5 b.5)) (else false)))
      (case closure ((a.6 long) (code.1 (fn () (data value))))
        (match right (case closure ((b.6 long) (code.2 (fn () (data value)))) (long= a.6 b.6)) (else false)))))

  (function new-identity () long
    (block
      (let (identity long) (long+ (global closures-made) 1L))
      (do (set-global closures-made identity))
      identity))

  ; Core wants one, but it is never copied.
  (function program-start () int (block (do (set-global closures-made 0L)) 0)))
