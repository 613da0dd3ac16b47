; after allocate-statics, language addressed, source lcases, format 1
(program
  (layout String
    (case empty_l immediate (tag 0))
    (case non_empty_l boxed (tag 1) (record (bytes 24) (at 16 int) (at 8 (data String)))))

  (layout EmptyVal
    (case empty_val immediate (tag 0)))

  (layout Char
    (case knight immediate (tag 0))
    (case wizard immediate (tag 1)))

  (layout Memo<Char>/tag
    (case waiting immediate (tag 0))
    (case running immediate (tag 1))
    (case ready immediate (tag 2)))

  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Char (case knight) (case wizard))
  (data Memo<Char>/tag (case waiting) (case running) (case ready))
  (global max'-1 (data Memo<Char>/tag) mutable)
  (global max'-2 (data Char) mutable)

  (function main () (data EmptyVal)
    (blocks
      (point start.1 () (call do_nothing))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (blank.1 (data Char)) (construct Char knight))
          (let (tag.1 (data Memo<Char>/tag)) (construct Memo<Char>/tag waiting))
          (let (place.1 address) (address-of max'-1))
          (do (store global place.1 0 tag.1))
          (let (place.2 address) (address-of max'-2))
          (do (store global place.2 0 blank.1))
          (let (result.1 (data EmptyVal)) (call main))
          0))))

  ; library code
  (function do_nothing () (data EmptyVal)
    (blocks
      (point start.1 () (construct EmptyVal empty_val))))

  (function program-end () (unit)
    (blocks
      (point start.1 () (unit)))))
