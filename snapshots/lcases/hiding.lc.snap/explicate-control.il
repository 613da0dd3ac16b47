; after explicate-control, language flow, source lcases, format 1
(program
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
          (do (set-global max'-1 tag.1))
          (do (set-global max'-2 blank.1))
          (let (result.1 (data EmptyVal)) (call main))
          0))))

  ; library code
  (function do_nothing () (data EmptyVal)
    (blocks
      (point start.1 () (construct EmptyVal empty_val)))))
