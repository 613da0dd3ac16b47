; after expand-objects, language machine, source ltcl, format 1
(program
  (global total int mutable)

  (function advance () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of total))
          (let (total.1 int) (load global int place.1 0))
          (let (sum.1 int) (int+ total.1 5))
          (let (place.2 address) (address-of total))
          (do (store global place.2 0 sum.1))
          sum.1))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (place.1 address) (address-of total))
          (do (store global place.1 0 0))
          (let (unused.1 int) (call advance))
          0))))

  ; library code
  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
