; after infer, language lcases-typed, source lcases, format 1
(program
  (proposition []Has_A_Sound (T) sound (=> T (type ListOf[]s Char)))

  (theorem () (claim []Has_A_Sound Bool)
    (define sound (=> Bool (type ListOf[]s Char))
      (lambda (unused.1) Bool (text "click"))))

  (theorem ((claim []Has_A_Sound A)) (claim []Has_A_Sound (type Possibly[] A))
    (define sound
      (for-all (A) ((claim []Has_A_Sound A)) (=> (type Possibly[] A) (type ListOf[]s Char)))
      (lambda (subject.1) (type Possibly[] A)
        (cases @12:11 subject.1
          (row (is the_value (bind x.1)) (apply (global sound A) x.1))
          (row (is no_value ()) (text "silence"))))))

  (define main @16:1 (type []FromIO EmptyVal)
    (apply (global print_line)
      (apply (global sound (type Possibly[] Bool))
        (make (type Possibly[] Bool) the_value (make Bool true ()))))))
