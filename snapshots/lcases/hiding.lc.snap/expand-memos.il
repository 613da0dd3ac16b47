; after expand-memos, language lcases-stateful, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Char (case knight) (case wizard))
  (data Memo<Char> (case waiting) (case running) (case ready (data Char)))
  (global max' (data Memo<Char>) mutable)

  (function max' () (data Char)
    (match (global max')
      (case ready ((value.1 (data Char))) value.1)
      (case waiting ()
        (block
          (do (set-global max' (construct Memo<Char> running)))
          (let (value.2 (data Char)) (construct Char wizard))
          (do (set-global max' (construct Memo<Char> ready value.2)))
          value.2))
      (case running () (fail @6:1 "the value of max needs itself"))))

  (function main () (data EmptyVal)
    (call do_nothing))

  (function program-start () int
    (block
      (do (set-global max' (construct Memo<Char> waiting)))
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function do_nothing () (data EmptyVal)
    (construct EmptyVal empty_val)))
