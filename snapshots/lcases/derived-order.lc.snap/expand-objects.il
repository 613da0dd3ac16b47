; after expand-objects, language machine, source lcases, format 1
(program
  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (tag.1 address) (long->address 3L))
          (let (tag.2 address) (long->address 3L))
          (let (result.1 bool) (call less<Prize> tag.1 2L tag.2 10L))
          (let (result.2 address) (call wrap_with_io<Bool> result.1))
          (let (code.1 address) (load field address result.2 8))
          (call-address bool code.1 result.2)))))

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

  (function less<Prize> ((a-1.1 address) (a-2.1 long) (b-1.1 address) (b-2.1 long)) bool
    (blocks
      (point start.1 ()
        (block
          (let (word.1 long) (address->long a-1.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 1 (jump nothing.1))
            (else (jump coins.1)))))
      (point nothing.1 ()
        (block
          (let (word.2 long) (address->long b-1.1))
          (let (key.2 int) (long->int word.2))
          (switch key.2
            (when 1 (jump nothing.2))
            (else (jump row.1)))))
      (point nothing.2 () false)
      (point coins.1 ()
        (block
          (let (word.3 long) (address->long b-1.1))
          (let (key.3 int) (long->int word.3))
          (switch key.3
            (when 3 (jump coins.2))
            (else (jump row.1)))))
      (point coins.2 () (long< a-2.1 b-2.1))
      (point row.1 ()
        (block
          (let (word.4 long) (address->long a-1.1))
          (let (key.4 int) (long->int word.4))
          (switch key.4
            (when 1 (jump nothing.3))
            (else (jump coins.3)))))
      (point nothing.3 () (jump after.1 0L))
      (point coins.3 () (jump after.1 1L))
      (point after.1 ((chosen.1 long))
        (block
          (let (word.5 long) (address->long b-1.1))
          (let (key.5 int) (long->int word.5))
          (switch key.5
            (when 1 (jump nothing.4))
            (else (jump coins.4)))))
      (point nothing.4 () (jump after.2 0L))
      (point coins.4 () (jump after.2 1L))
      (point after.2 ((chosen.2 long)) (long< chosen.1 chosen.2))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
