; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (define ruler (=> Int (type ListOf[]s Int))
    (lambda (subject.1)
      (cases @3:5 subject.1
        (row 0 (list))
        (row (bind n.1)
          (operator + @5:29
            (operator + @5:23 (call (global ruler) (operator - @5:18 (local n.1) 1))
              (list (local n.1))) (call (global ruler) (operator - @5:39 (local n.1) 1)))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (call (global print) (call (global length) (call (global ruler) 3)))))
