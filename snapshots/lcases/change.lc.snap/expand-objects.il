; after expand-objects, language machine, source lcases, format 1
(program
  (function light ((lamp-1.1 bool) (lamp-2.1 long)) (tuple bool long)
    (blocks
      (point start.1 () (tuple true lamp-2.1))))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (item-1.1 bool) (item-2.1 long) (call light false 3L))
          (let (result.1 address) (call wrap_with_io<Bool> item-1.1))
          (let (code.1 address) (load field address result.1 8))
          (call-address bool code.1 result.1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 bool) (call main))
          0))))

  ; library code
  (function wrap_with_io<Bool>/lambda ((self.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (x.1 bool) (load field bool self.1 16))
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

  (function wrap_with_io<Bool> ((x.1 bool)) address
    (blocks
      (point start.1 ()
        (block
          (let (result.1 address) (allocate 3 65000 0))
          (do (store field result.1 16 x.1))
          (let (code.1 address) (function-ref wrap_with_io<Bool>/lambda))
          (do (store field result.1 8 code.1))
          result.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
