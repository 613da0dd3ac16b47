; after expand-counts, language plain-counts, source ltcl, format 1
(program
  (layout value
    (case null immediate (tag 0))
    (case boolean immediate (tag 1))
    (case number immediate (tag 2))
    (case builtin immediate (tag 3))
    (case array bare (tag 65002))
    (case string boxed (tag 5)
      (record (bytes 32) (at 16 long) (at 8 (buffer byte)) (at 24 int) (at 28 int)))
    (case closure boxed (tag 6) (record (bytes 24) (at 16 long) (at 8 (fn () (data value))))))

  (data value
    (case null)
    (case boolean bool)
    (case number int)
    (case builtin int)
    (case array (array (data value)))
    (case string long (buffer byte) int int)
    (case closure long (fn () (data value))))
  (static describe-value/text-buffer 268435456 65001 0 10 10 1 (text "a built-in"))

  (function apply ((action.1 int)) (data value)
    (blocks
      (point start.1 ()
        (block
          (let (is-println.1 bool) (int= 0 action.1))
          (if is-println.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (do (call print-value 7))
          (construct value null)))
      (point else.1 ()
        (block
          (let (result-buffer.1 (buffer byte)) (result-start.1 int) (result-length.1 int)
            (call describe-value action.1))
          (fail @2:21 "call needs a function, but got {}" result-buffer.1 result-start.1
            result-length.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (unused.1 (data value)) (call apply 0))
          (do (release-any unused.1))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b)))))

  (function describe-value ((value.1 int)) (tuple (buffer byte) int int)
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer byte)) (address-of describe-value/text-buffer))
          (do (retain-object buffer.1))
          (tuple buffer.1 0 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
