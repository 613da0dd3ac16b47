; after parse, language lcases-parsed, source lcases, format 1
(program
  (define either (=> (x Bool Bool) Bool)
    (where
      (function (items a b) (operator | (operator & a y) (operator & b y)))
      (define y @5:3 Bool
        (call not b))))

  (define main @8:1 (type []FromIO Bool)
    (call wrap (call either true false))))
