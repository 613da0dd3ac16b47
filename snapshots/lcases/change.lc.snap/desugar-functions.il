; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define switch (=> Lamp Lamp)
    (lambda (lamp.1) (change (local lamp.1) (set lit (call (global not) (old lit ()))))))

  (define main @9:1 (type []FromIO EmptyVal)
    (call (global print) (postfix (call (global switch) (global false) 3) lit))))
