; after expand-objects, language machine, source lcases, format 1
(program
  (static main/non_empty_l 268435456 1 1L 110 0)

  (function is_yes ((subject.1 address)) bool
    (blocks
      (point start.1 ()
        (block
          (let (word.1 long) (address->long subject.1))
          (let (key.1 int) (long->int word.1))
          (let (low-bit.1 int) (int-and key.1 1))
          (let (is-immediate.1 bool) (int!= low-bit.1 0))
          (if is-immediate.1 (jump row.1) (jump open-non_empty_l.1))))
      (point open-non_empty_l.1 ()
        (block
          (let (item.1 int) (load field int subject.1 16))
          (let (item.2 address) (load field address subject.1 8))
          (jump non_empty_l.1)))
      (point non_empty_l.1 ()
        (block
          (let (equal.1 bool) (int= item.1 121))
          (if equal.1 (jump then.1) (jump row.1))))
      (point then.1 ()
        (block
          (let (word.2 long) (address->long item.2))
          (let (key.2 int) (long->int word.2))
          (switch key.2
            (when 1 (jump empty_l.1))
            (else (jump row.1)))))
      (point empty_l.1 () true)
      (point row.1 () false)))

  (function main () bool
    (blocks
      (point start.1 ()
        (block
          (let (non_empty_l.1 address) (address-of main/non_empty_l))
          (let (result.1 bool) (call is_yes non_empty_l.1))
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

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
