; after expand-nicknames, language lcases-unabbreviated, source lcases, format 1
(program
  (or-type Rule () (case rule (=> Int Bool)))

  (define announce (for-all (A) () (=> A (type []FromIO EmptyVal)))
    (function x (call print (operator + @6:24 (text "now: ") x))))

  (define main @8:1 (type []FromIO EmptyVal)
    (call announce (prefix rule even))))
