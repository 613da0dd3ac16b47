; after parse, language lcases-parsed, source lcases, format 1
(program
  (define down_from (=> Int (type ListOf[]s Int))
    (cases-function @3:5 (subject)
      (row 0 empty_l)
      (row n (prefix non_empty_l (tuple n (call down_from (operator - @5:38 n 1)))))))

  (define main @7:1 IO
    (call print (call length (call down_from 3)))))
