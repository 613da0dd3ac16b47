; after expand-objects, language machine, source lcases, format 1
(program
  (global spill.0.address address mutable)
  (global spill.1.address address mutable)
  (global spill.2.address address mutable)

  (function row ((n.1 long)) (tuple address address address)
    (blocks
      (point start.1 ()
        (block
          (let (%group.1 address) (allocate 6 0 0))
          (do (store field %group.1 8 n.1))
          (do (store field %group.1 16 n.1))
          (do (store field %group.1 24 n.1))
          (do (store field %group.1 32 n.1))
          (do (store field %group.1 40 n.1))
          (let (%group.2 address) (allocate 7 0 0))
          (do (store field %group.2 8 n.1))
          (do (store field %group.2 16 n.1))
          (do (store field %group.2 24 n.1))
          (do (store field %group.2 32 n.1))
          (do (store field %group.2 40 n.1))
          (do (store field %group.2 48 n.1))
          (let (%group.3 address) (allocate 6 0 0))
          (do (store field %group.3 8 n.1))
          (do (store field %group.3 16 n.1))
          (do (store field %group.3 24 n.1))
          (do (store field %group.3 32 n.1))
          (do (store field %group.3 40 n.1))
          (let (%group.4 address) (allocate 7 0 0))
          (do (store field %group.4 8 n.1))
          (do (store field %group.4 16 n.1))
          (do (store field %group.4 24 n.1))
          (do (store field %group.4 32 n.1))
          (do (store field %group.4 40 n.1))
          (do (store field %group.4 48 n.1))
          (let (%group.5 address) (allocate 6 0 0))
          (do (store field %group.5 8 n.1))
          (do (store field %group.5 16 n.1))
          (do (store field %group.5 24 n.1))
          (do (store field %group.5 32 n.1))
          (do (store field %group.5 40 n.1))
          (let (%group.6 address) (allocate 7 0 0))
          (do (store field %group.6 8 n.1))
          (do (store field %group.6 16 n.1))
          (do (store field %group.6 24 n.1))
          (do (store field %group.6 32 n.1))
          (do (store field %group.6 40 n.1))
          (do (store field %group.6 48 n.1))
          (let (place.1 address) (address-of spill.0.address))
          (do (store global place.1 0 %group.4))
          (let (place.2 address) (address-of spill.1.address))
          (do (store global place.2 0 %group.5))
          (let (place.3 address) (address-of spill.2.address))
          (do (store global place.3 0 %group.6))
          (tuple %group.1 %group.2 %group.3)))))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (item-1.1 address) (item-2.1 address) (item-3.1 address) (call row 7L))
          (let (place.1 address) (address-of spill.0.address))
          (let (item-4.1 address) (load global address place.1 0))
          (let (place.2 address) (address-of spill.1.address))
          (let (item-5.1 address) (load global address place.2 0))
          (let (place.3 address) (address-of spill.2.address))
          (let (item-6.1 address) (load global address place.3 0))
          (do (release-object item-2.1))
          (do (release-object item-3.1))
          (do (release-object item-4.1))
          (do (release-object item-5.1))
          (do (release-object item-6.1))
          (jump open-%group.1)))
      (point open-%group.1 ()
        (block
          (let (items-1.1 long) (load field long item-1.1 8))
          (let (items-2.1 long) (load field long item-1.1 16))
          (let (items-3.1 long) (load field long item-1.1 24))
          (let (items-4.1 long) (load field long item-1.1 32))
          (let (items-5.1 long) (load field long item-1.1 40))
          (jump %group.1)))
      (point %group.1 ()
        (block
          (let (unshared.1 bool) (is-unshared item-1.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell item-1.1 6))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared item-1.1))
          (jump dismantled.1)))
      (point dismantled.1 () (jump after.1 items-2.1))
      (point after.1 ((chosen.1 long))
        (block
          (let (result.1 address) (call wrap_with_io<Int> chosen.1))
          (let (code.1 address) (load field address result.1 8))
          (call-address long code.1 result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 long) (call main))
          0))))

  ; library code
  (function wrap_with_io<Int>/lambda ((self.1 address)) long
    (blocks
      (point start.1 ()
        (block
          (let (x.1 long) (load field long self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 3))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (jump dismantled.1)))
      (point dismantled.1 () x.1)))

  (function wrap_with_io<Int> ((x.1 long)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 3 65000 0))
          (do (store field result.1 16 x.1))
          (let (code.1 address) (function-ref wrap_with_io<Int>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
