; after expand-objects, language machine, source lcases, format 1
(program
  (global max'-1 address mutable)
  (global max'-2 address mutable)

  (function main () address
    (blocks
      (point start.1 () (call do_nothing))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (blank.1 address) (long->address 1L))
          (let (tag.1 address) (long->address 1L))
          (let (place.1 address) (address-of max'-1))
          (do (store global place.1 0 tag.1))
          (let (place.2 address) (address-of max'-2))
          (do (store global place.2 0 blank.1))
          (let (result.1 address) (call main))
          0))))

  ; library code
  (function do_nothing () address
    (blocks
      (point start.1 () (long->address 1L))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
