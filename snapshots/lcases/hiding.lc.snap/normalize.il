; after normalize, language normal, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Char (case knight) (case wizard))
  (data Memo<Char> (case waiting) (case running) (case ready (data Char)))
  (global max' (data Memo<Char>) mutable)

  (function max' () (data Char)
    (block
      (let (max'.1 (data Memo<Char>)) (global max'))
      (match max'.1
        (case ready ((value.1 (data Char))) value.1)
        (case waiting ()
          (block
            (let (running.1 (data Memo<Char>)) (construct Memo<Char> running))
            (do (set-global max' running.1))
            (let (value.2 (data Char)) (construct Char wizard))
            (let (ready.1 (data Memo<Char>)) (construct Memo<Char> ready value.2))
            (do (set-global max' ready.1))
            value.2))
        (case running () (fail @6:1 "the value of max needs itself")))))

  (function main () (data EmptyVal)
    (call do_nothing))

  (function program-start () int
    (block
      (let (waiting.1 (data Memo<Char>)) (construct Memo<Char> waiting))
      (do (set-global max' waiting.1))
      (let (result.1 (data EmptyVal)) (call main))
      0))

  ; library code
  (function do_nothing () (data EmptyVal)
    (construct EmptyVal empty_val)))
