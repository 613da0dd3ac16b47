; after expand-objects, language machine, source lcases, format 1
(program
  (function knocks ((subject.1 address)) long
    (blocks
      (point start.1 ()
        (block
          (let (word.1 long) (address->long subject.1))
          (let (key.1 int) (long->int word.1))
          (switch key.1
            (when 1 (jump open.1))
            (when 3 (jump shut.1))
            (else (jump else.1)))))
      (point open.1 () 0L)
      (point shut.1 () 3L)
      (point else.1 () (abort @7:5 "no case matches the value"))))

  (function main () long
    (blocks
      (point start.1 ()
        (block
          (let (locked.1 address) (long->address 5L))
          (let (result.1 long) (call knocks locked.1))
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
