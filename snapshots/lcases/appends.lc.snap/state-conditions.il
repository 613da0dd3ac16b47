; after state-conditions, language lcases-conditioned, source lcases, format 1
(program
  (define ruler (=> Int (type ListOf[]s Int))
    (lambda (subject.1) Int
      (cases @3:5 subject.1
        (row 0 (list-of Int))
        (row (bind n.1)
          (apply (global + @5:29 (type ListOf[]s Int) (type ListOf[]s Int) (type ListOf[]s Int))
            (apply (global + @5:23 (type ListOf[]s Int) (type ListOf[]s Int) (type ListOf[]s Int))
              (apply (global ruler) (apply (global - @5:18 Int Int Int) n.1 1)) (list-of Int n.1))
            (apply (global ruler) (apply (global - @5:39 Int Int Int) n.1 1)))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (global print Int) (apply (global length Int) (apply (global ruler) 3)))))
