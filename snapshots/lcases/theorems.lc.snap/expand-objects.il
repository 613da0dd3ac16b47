; after expand-objects, language machine, source lcases, format 1
(program
  (function main () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call letter<Bool*Int> true 1L))
          (let (result.2 address) (call wrap_with_io<Char> result.1))
          (let (code.1 address) (load field address result.2 8))
          (call-address int code.1 result.2)))))

  (function letter<Bool*Int> ((a.1 bool) (unused.1 long)) int
    (blocks
      (point start.1 () (call letter<Bool> a.1))))

  (function letter<Bool> ((unused.1 bool)) int
    (blocks
      (point start.1 () 98)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call main))
          0))))

  ; library code
  (function wrap_with_io<Char>/lambda ((self.1 address)) int
    (blocks
      (point start.1 ()
        (block
          (let (x.1 int) (load field int self.1 16))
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

  (function wrap_with_io<Char> ((x.1 int)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 3 65000 0))
          (do (store field result.1 16 x.1))
          (let (code.1 address) (function-ref wrap_with_io<Char>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
