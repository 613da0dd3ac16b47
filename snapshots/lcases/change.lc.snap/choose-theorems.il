; after choose-theorems, language lcases-justified, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define light (=> Lamp Lamp)
    (lambda (lamp.1) Lamp (update Lamp 2 old.1 lamp.1 (set lit (make Bool true ())))))

  (define main @9:1 (type []FromIO Bool)
    (apply
      (proven (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (by-theorem (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
          "(()FromIO)Has_A_Wrapper")) (get Lamp lit (apply (global light) (make Bool false ()) 3))))
  )
