; after remove-dead-code, language normal, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Char (case knight) (case wizard))
  (data Memo<Char>/tag (case waiting) (case running) (case ready))
  (global max' (tuple (data Memo<Char>/tag) (data Char)) mutable)

  (function main () (data EmptyVal)
    (call do_nothing))

  (function program-start () int
    (block
      (let (blank.1 (data Char)) (construct Char knight))
      (let (tag.1 (data Memo<Char>/tag)) (construct Memo<Char>/tag waiting))
      (let (waiting.1 (tuple (data Memo<Char>/tag) (data Char))) (tuple tag.1 blank.1))
      (do (set-global max' waiting.1))
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function do_nothing () (data EmptyVal)
    (construct EmptyVal empty_val)))
