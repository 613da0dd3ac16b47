; after unbox-variants, language normal, source lcases, format 1
(program
  (data String (case empty_l) (case non_empty_l int (data String)))
  (data EmptyVal (case empty_val))
  (data Char (case knight) (case wizard))
  (data Memo<Char>/tag (case waiting) (case running) (case ready))
  (global max' (tuple (data Memo<Char>/tag) (data Char)) mutable)

  (function max' () (data Char)
    (block
      (let (max'.1 (tuple (data Memo<Char>/tag) (data Char))) (global max'))
      (let (tag.1 (data Memo<Char>/tag)) (value.1 (data Char)) max'.1)
      (match tag.1
        (case ready () value.1)
        (case waiting ()
          (block
            (let (blank.1 (data Char)) (construct Char knight))
            (let (tag.2 (data Memo<Char>/tag)) (construct Memo<Char>/tag running))
            (let (running.1 (tuple (data Memo<Char>/tag) (data Char))) (tuple tag.2 blank.1))
            (do (set-global max' running.1))
            (let (value.2 (data Char)) (construct Char wizard))
            (let (tag.3 (data Memo<Char>/tag)) (construct Memo<Char>/tag ready))
            (let (ready.1 (tuple (data Memo<Char>/tag) (data Char))) (tuple tag.3 value.2))
            (do (set-global max' ready.1))
            value.2))
        (case running () (fail @6:1 "the value of max needs itself")))))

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
