; after parse, language lcases-parsed, source lcases, format 1
(program
  (nickname Pair[] (A) (x A A))

  (define swap (=> (type Pair[] A) (type Pair[] A))
    (function (items a b) (tuple b a)))

  (define main @7:1 IO
    (call print_line
      (postfix (call swap (list (postfix (call swap (char a) (char b)) 1st)) (text "c")) 2nd))))
