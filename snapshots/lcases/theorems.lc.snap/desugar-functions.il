; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (proposition []Has_A_Sound (T) sound (=> T (type ListOf[]s Char)))

  (theorem () (claim []Has_A_Sound Bool)
    (define sound (=> Bool (type ListOf[]s Char))
      (lambda (unused.1) (text "click"))))

  (theorem ((claim []Has_A_Sound A)) (claim []Has_A_Sound (type Possibly[] A))
    (define sound
      (for-all (A) ((claim []Has_A_Sound A)) (=> (type Possibly[] A) (type ListOf[]s Char)))
      (lambda (subject.1)
        (cases @12:11 subject.1
          (row (is the_value (bind x.1)) (call (global sound) (local x.1)))
          (row (is no_value ()) (text "silence"))))))

  (define main @16:1 (type []FromIO EmptyVal)
    (call (global print_line) (call (global sound) (prefix the_value (global true))))))
