; after link-fast-paths, language linked, source ltcl, format 1
(program
  (function counter/tick ((count.1 address)) int
    (blocks
      (point start.1 ()
        (block
          (let (count.2 int) (load mutable-slot int count.1 16))
          (let (sum.1 int) (int+ count.2 1))
          (do (store mutable-slot count.1 16 sum.1))
          sum.1))))

  (function counter ((count.1 int)) int
    (blocks
      (point start.1 ()
        (block
          (let (fill.1 long) (int->long count.1))
          (let (fill.2 address) (long->address fill.1))
          (let (count.2 address) (albsc_array 1 fill.2 0))
          (let (result.1 int) (call counter/tick count.2))
          (do (call albsc.release-object count.2))
          result.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call counter 0))
          (do (call print-value result.1))
          0))))

  ; library code
  (function print-value ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (albsc_write_int value.1))
          (albsc_write_byte 10)))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit))))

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
