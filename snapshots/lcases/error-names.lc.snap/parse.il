; after parse, language lcases-parsed, source lcases, format 1
(program
  (define size @1:1 (=> (type ListOf[] Int) Int)
    length)

  (define main @4:1 IO
    (call print (call size (list 1)))))
