; after expand-nicknames, language lcases-unabbreviated, source lcases, format 1
(program
  (define ruler (=> Int (type ListOf[]s Int))
    (cases-function @3:5 (subject)
      (row 0 (list))
      (row n
        (operator + @5:29 (operator + @5:23 (call ruler (operator - @5:18 n 1)) (list n))
          (call ruler (operator - @5:39 n 1))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call print (call length (call ruler 3)))))
