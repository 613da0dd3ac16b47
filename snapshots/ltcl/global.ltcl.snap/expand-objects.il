; after expand-objects, language machine, source ltcl, format 1
(program
  (global calls int mutable)

  (function note () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of calls))
          (let (calls.1 int) (load global int place.1 0))
          (let (sum.1 int) (int+ calls.1 1))
          (let (place.2 address) (address-of calls))
          (do (store global place.2 0 sum.1))
          sum.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of calls))
          (do (store global place.1 0 0))
          (let (unused.1 int) (call note))
          (let (result.1 int) (call note))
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
      (point start.1 () (unit)))))
