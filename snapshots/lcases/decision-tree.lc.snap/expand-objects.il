; after expand-objects, language machine, source lcases, format 1
(program
  (function score ((subject.1 bool) (subject.2 long)) long
    (blocks
      (point start.1 () (if subject.1 (jump then.1) (jump row.1)))
      (point then.1 ()
        (block
          (let (equal.1 bool) (long= subject.2 0L))
          (if equal.1 (jump then.2) (jump row.1))))
      (point then.2 () 1L)
      (point row.1 () 2L)))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (result.1 long) (call score true 0L))
          (let (result.2 address) (call wrap_with_io<Int> result.1))
          (let (code.1 address) (load field address result.2 8))
          (call-address long code.1 result.2)))))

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
