; after expand-objects, language machine, source ltcl, format 1
(program
  (static describe-value/text-buffer 268435456 65001 0 10 10 1 (text "a built-in"))

  (function apply ((action.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (is-println.1 bool) (int= 0 action.1))
          (if is-println.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (do (call print-value 7))
          (long->address 1L)))
      (point else.1 ()
        (block
          (let (result-buffer.1 address) (result-start.1 int) (result-length.1 int)
            (call describe-value action.1))
          (abort @2:21 "call needs a function, but got %t" result-buffer.1 result-start.1
            result-length.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (unused.1 address) (call apply 0))
          (do (release-any unused.1))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function describe-value ((value.1 int)) (tuple address int int)
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 address) (address-of describe-value/text-buffer))
          (do (retain-object buffer.1))
          (tuple buffer.1 0 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
