; after infer, language lcases-typed, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define switch (=> Lamp Lamp)
    (lambda (lamp.1) Lamp
      (let old.1 lamp.1
        (let new.1 (apply (global not) (item 1 old.1))
          (tuple new.1 (item 2 old.1))))))

  (define main @9:1 (type []FromIO EmptyVal)
    (apply (global print Bool) (item 1 (apply (global switch) (make Bool false ()) 3)))))
