; after expand-counts, language plain-counts, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (closure-layout wrap_with_io<Char>/lambda (record (bytes 24) (at 16 int)))
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))

  (function main () int
    (blocks
      (point start.1 ()
        (block
          (let (result.1 int) (call letter<Bool*Int> true 1L))
          (let (result.2 (fn () int)) (call wrap_with_io<Char> result.1))
          (call-closure result.2)))))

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
  (function wrap_with_io<Char>/lambda ((self.1 (fn () int))) int
    (blocks
      (point start.1 ()
        (block
          (open-closure self.1 (x.1 int))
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

  (function wrap_with_io<Char> ((x.1 int)) (fn () int)
    (blocks
      (point start.1 () (make-closure wrap_with_io<Char>/lambda x.1))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
