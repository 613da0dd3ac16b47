; after link-fast-paths, language linked, source ltcl, format 1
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
          (do (call albsc.release-any unused.1))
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
          (do (call albsc.retain-object buffer.1))
          (tuple buffer.1 0 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

  (function albsc.release-any ((value.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call albsc.is-immediate value.1))
          (if result.1 (jump then.1) (jump else.1))))
      (point then.1 () (unit))
      (point else.1 () (call albsc.release-object value.1))))

  (function albsc.retain-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (sum.1 int) (int+ load.1 1))
          (store count object.1 0 sum.1)))))

  (function albsc.is-immediate ((value.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (converted.1 long) (address->long value.1))
          (let (converted.2 int) (long->int converted.1))
          (let (both.1 int) (int-and converted.2 1))
          (int!= both.1 0)))))

  (function albsc.release-object ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (unshared.1 bool) (call albsc.is-unshared object.1))
          (if unshared.1 (jump then.1) (jump else.1))))
      (point then.1 () (albsc_free object.1))
      (point else.1 () (call albsc.release-shared object.1))))

  (function albsc.is-unshared ((object.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (int= load.1 1)))))

  (function albsc.release-shared ((object.1 address)) (unit)
    (blocks
      (point start.1 ()
        (block
          (let (load.1 int) (load count int object.1 0))
          (let (difference.1 int) (int- load.1 1))
          (store count object.1 0 difference.1))))))
