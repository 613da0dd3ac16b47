; after expand-objects, language machine, source lcases, format 1
(program
  (function main () (tuple int long)
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call left<Char> 97 98))
          (let (result.2 long) (call left<Int> 1L 2L))
          (let (result.3 address) (call wrap_with_io<Char*Int> result.1 result.2))
          (let (code.1 address) (load field address result.3 8))
          (call-address (tuple int long) code.1 result.3)))))

  (function left<Char> ((a.1 int) (unused.1 int)) int
    (blocks
      (point start.1 () a.1)))

  (function left<Int> ((a.1 long) (unused.1 long)) long
    (blocks
      (point start.1 () a.1)))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result-1.1 int) (result-2.1 long) (call main))
          0))))

  ; library code
  (function wrap_with_io<Char*Int>/lambda ((self.1 address)) (tuple int long)
    (blocks
      (point start.1 ()
        (block
          (let (x-1.1 int) (load field int self.1 24))
          (let (x-2.1 long) (load field long self.1 16))
          (let (unshared.1 bool) (is-unshared self.1))
          (if unshared.1 (jump unshared.2) (jump shared.1))))
      (point unshared.2 ()
        (block
          (do (free-cell self.1 4))
          (jump dismantled.1)))
      (point shared.1 ()
        (block
          (do (release-shared self.1))
          (jump dismantled.1)))
      (point dismantled.1 () (tuple x-1.1 x-2.1))))

  (function wrap_with_io<Char*Int> ((x-1.1 int) (x-2.1 long)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 4 65000 0))
          (do (store field result.1 24 x-1.1))
          (do (store field result.1 16 x-2.1))
          (let (code.1 address) (function-ref wrap_with_io<Char*Int>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
